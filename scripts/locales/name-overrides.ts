/** Where the original's tables of names are not simply CLDR's. */
import {words} from './source.js';

/** Regions with a code of letters that are no countries. */
export const NOT_COUNTRIES = words('EU EZ QO UN ZZ');

/** Regions that go by one of CLDR's alternative names, in every language that has it. */
export const ALTERNATIVES: Record<string, string | undefined> = {
  FK: 'variant',
  HK: 'short',
  MO: 'short',
  PS: 'short',
};

/** Retired and regional codes that have names too. */
export const FURTHER_LANGUAGES = words('in iw mo zh_TW');

/** Languages that only English has a name for. */
export const UNLISTED_LANGUAGES = words(`
  ann atj blt cic clc crg crj crk crl crm crr crs csw cwd dtp egl esu ext fit frc frp gag gan gbz
  glk gom guc gur hak hax hdn hif hnj hsn hur ike ikt izh jam jut ken khw kiu koi kri krj kwk lfn
  lij lil liv lmo lou lsm ltg lzh lzz moe mrj mwv nan njo nov ojb ojc ojg ojs ojw oka pcd pdc pdt
  pfl pis pms pnt pqm prg quc qug rgn rhg rif rtm rue rug saz sdc sdh sei sgs slh sli sly sr_ME
  stq str szl tce tcy tgx tht tkr tly tok tru trw tsd ttm ttt und vec vep vls vmf vro wbp wuu xmf
  zea
`);

/** Native names that CLDR does not give, or gives otherwise. */
export const NATIVE_COUNTRIES = {
  HT: 'Haïti',
  nds_NL: 'Netherlands',
  en_XA: '[Þšéûðö‐Åççéñţš one two]',
};
export const NATIVE_LANGUAGES = {
  ars: 'اللهجة النجدية',
  ht: 'créole haïtien',
  ff_Latn: 'Fula (Latin)',
  shi_Latn: 'Tachelhit (Latin)',
  shi_Tfng: 'Tachelhit (Tifinagh)',
  vai_Vaii: 'Vai (Vai)',
};

/** Languages that CLDR no longer lists under these scripts. */
export const FURTHER_SCRIPTS = {
  Beng: ['ril'],
  Blis: ['zbl'],
  Cans: ['cwd'],
  Cyrl: words('bxr kpv krl'),
  Deva: ['bft'],
  Latn: words('bya chm chr cpe kv lis mo nbf os son tl tw'),
  Nkoo: ['emk'],
  und: ['sat'],
};
