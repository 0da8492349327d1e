/**
 * Which currencies the tables list, and where the original's value is not CLDR's. Prices that
 * programs show must not change, so the original's wins.
 */
import {words} from './source.js';

export const COMMON = words(`
  AED ALL AUD BDT BGN BRL CAD CDF CHF CLP CNY COP CRC CZK DKK DOP EGP ETB EUR GBP HKD HRK HUF IDR
  ILS INR IRR ISK JMD JPY KRW LKR LTL MNT MVR MXN MYR NOK PAB PEN PHP PKR PLN RON RSD RUB SAR SEK
  SGD THB TRY TWD TZS UAH USD UYU VND YER ZAR
`);

export const RARE = words(`
  AFN AMD ANG AOA ARS AWG AZN BAM BBD BHD BIF BMD BND BOB BSD BTN BWP BYN BYR BZD CLF CNH CUC CUP
  CVE DJF DZD ERN FJD FKP GEL GHS GIP GMD GNF GTQ GYD HNL HTG IQD JOD KES KGS KHR KMF KPW KWD KYD
  KZT LAK LBP LRD LSL LYD MAD MDL MGA MKD MMK MOP MRO MUR MWK MZN NAD NGN NIO NPR NZD OMR PGK PYG
  QAR RWF SBD SCR SDG SHP SLE SLL SOS SRD SSP STD SYP SZL TJS TMT TND TOP TTD UGX UZS VEF VES VUV
  WST XAF XCD XOF XPF ZMW ZWD
`);

/** Those whose sign follows the amount at home. */
export const SIGN_AFTER = words(`
  AFN BYN BYR CZK DKK NOK PLN PYG RUB SEK TMT VND XPF
`);

/** Those with a space between the sign and the amount. */
export const SPACED = words(`
  AFN AMD ARS AZN BYN BYR COP CZK DKK HUF ILS NOK PLN RUB SEK TMT VND XPF
`);

/** In place of CLDR's digits. */
// prettier-ignore
export const DIGITS: Record<string, number | undefined> = {
  AMD: 0, COP: 0, CRC: 0, CUC: 1, GYD: 0, IDR: 0, MNT: 0, MUR: 0, PKR: 0, SLE: 0, TZS: 0,
  UZS: 0, ZMW: 0,
};

/** In place of English's narrow symbol. */
// prettier-ignore
export const LOCAL_SIGNS: Record<string, string | undefined> = {
  AED: 'dh', AFN: 'Af.', ALL: 'Lek', AMD: 'Dram', ANG: 'NAf.', AWG: 'Afl.', BGN: 'lev',
  BHD: 'din', BIF: 'FBu', BTN: 'Nu.', BYN: 'р.', BYR: 'р.', CDF: 'FrCD', CLF: 'UF', CNH: '¥',
  DJF: 'Fdj', DKK: 'kr.', DOP: 'RD$', DZD: 'din', EGP: '£', ERN: 'Nfk', ETB: 'Birr',
  GEL: 'GEL', GHS: 'GHS', IQD: 'din', IRR: 'Rial', JOD: 'din', KES: 'Ksh', KHR: 'Riel',
  KPW: '₩KP', KWD: 'din', LYD: 'din', MAD: 'dh', MKD: 'din', MUR: 'MURs', MVR: 'Rf',
  MZN: 'MTn', OMR: 'Rial', PAB: 'B/.', PEN: 'S/.', PYG: 'Gs.', QAR: 'Rial', RON: 'RON',
  RSD: 'din', STD: 'Db', TJS: 'Som', TMT: 'm', TND: 'din', TZS: 'TSh', UAH: 'грн.',
  UZS: 'soʼm', VES: 'Bs', XOF: 'CFA', XPF: 'FCFP', YER: 'Rial', ZMW: 'ZMW', ZWD: '$',
};

/** In place of English's symbol. */
// prettier-ignore
export const PORTABLE_SIGNS: Record<string, string | undefined> = {
  AED: 'د.إ.', ALL: 'Lek', AMD: 'dram', AOA: 'Kz', ARS: 'AR$', AUD: 'AU$', AWG: 'Afl.',
  BAM: 'KM', BBD: 'Bds$', BDT: 'Tk', BGN: 'lev', BHD: 'din', BIF: 'FBu', BMD: 'BD$', BND: 'B$',
  BOB: 'Bs', BSD: 'BS$', BTN: 'Nu.', BWP: 'pula', BZD: 'BZ$', CAD: 'C$', CLP: 'CL$',
  CNH: 'RMB¥', CNY: 'RMB¥', COP: 'COL$', CRC: 'CR₡', CUC: 'CUC$', CUP: 'CU$', CVE: 'Esc',
  CZK: 'Kč', DJF: 'Fdj', DKK: 'kr.', DOP: 'RD$', DZD: 'din', EGP: 'LE', ERN: 'Nfk',
  ETB: 'Birr', FJD: 'FJ$', FKP: 'FK£', GBP: 'GB£', GIP: 'GI£', GNF: 'FG', GYD: 'GY$',
  HRK: 'kn', HUF: 'Ft', IDR: 'Rp', ILS: 'IL₪', INR: 'Rs', ISK: 'kr', JMD: 'JA$', JPY: 'JP¥',
  KES: 'Ksh', KRW: 'KR₩', KYD: 'KY$', LAK: '₭', LKR: 'SLRs', LRD: 'L$', LTL: 'Lt', LYD: 'LD',
  MNT: 'MN₮', MOP: 'MOP$', MUR: 'MURs', MXN: 'Mex$', MYR: 'RM', MZN: 'MTn', NAD: 'N$',
  NGN: 'NG₦', NIO: 'C$', NOK: 'NOkr', NPR: 'NPRs', PAB: 'B/.', PEN: 'S/.', PHP: 'PHP',
  PKR: 'PKRs.', PLN: 'zł', QAR: 'QR', RWF: 'RF', SBD: 'SI$', SEK: 'kr', SGD: 'S$', SHP: 'SH£',
  SRD: 'SR$', STD: 'Db', SYP: 'SY£', TND: 'DT', TOP: 'T$', TTD: 'TT$', TZS: 'TSh', USD: 'US$',
  UYU: '$U', VEF: 'Bs', VES: 'Bs', VND: 'VN₫', XOF: 'CFA', XPF: 'FCFP', YER: 'Rial', ZWD: 'Z$',
};

// The deprecated currencyCodeMap divides the currencies differently, and has older signs.

export const COMMON_IN_CODE_MAP = words(`
  AED ARS AUD BDT BRL CAD CHF CLP CNY COP CRC CUP CZK DKK DOP EGP EUR GBP HKD HRK HUF IDR ILS INR
  IQD ISK JMD JPY KRW KWD LKR LVL MNT MXN MYR NOK NZD PAB PEN PHP PKR PLN RON RUB SAR SEK SGD SYP
  THB TRY TWD USD UYU VEF VND XAF XCD YER ZAR
`);

export const RARE_IN_CODE_MAP = words(`
  AFN ALL AMD ANG AOA AWG AZN BAM BBD BGN BHD BIF BMD BND BOB BSD BTN BWP BYR BZD CDF CUC CVE DJF
  DZD ERN ETB FJD FKP GEL GHS GIP GMD GNF GTQ GYD HNL HTG IRR JOD KES KGS KHR KMF KPW KYD KZT LAK
  LBP LRD LSL LTL LYD MAD MDL MGA MKD MMK MOP MRO MUR MVR MWK MZN NAD NGN NIO NPR OMR PGK PYG QAR
  RSD RWF SBD SCR SDG SHP SLL SOS SRD SSP STD SZL TJS TND TOP TTD TZS UAH UGX UZS VUV WST XOF XPF
  ZMW ZWD
`);

/** In place of the local sign. */
// prettier-ignore
export const CODE_MAP_SIGNS: Record<string, string | undefined> = {
  AED: 'د.إ', AFN: '؋', AMD: 'դր.', ANG: 'ANf.', AWG: 'ƒ', BAM: 'КМ', BGN: 'лв', BHD: 'ب.د.',
  BOB: 'B$', BYR: 'p.', CDF: 'F', CHF: 'Fr.', CUC: 'CUC$', CVE: '$', DZD: 'دج', ETB: 'Br',
  GHS: '₵', GMD: 'D', HTG: 'G', INR: 'Rs', IQD: 'عد', IRR: '﷼', JOD: 'JOD', KES: 'KSh',
  KGS: 'som', KHR: '៛', KMF: 'KMF', KPW: '₩', KWD: 'د.ك', KZT: 'KZT', LBP: 'ل.ل', LSL: 'L',
  LYD: 'ل.د', MAD: 'م.د.', MGA: 'MGA', MKD: 'MKD', MOP: 'MOP$', MRO: 'UM', MUR: 'Rs',
  MWK: 'MK', OMR: 'ع.د.', PGK: 'K', PHP: 'P', PKR: 'Rs.', QAR: 'ق.ر', RON: 'L', RSD: 'РСД',
  SAR: 'س.ر', SCR: 'SR', SLL: 'Le', SOS: 'So. Sh.', SYP: 'SYP', SZL: 'L', TJS: 'TJS',
  TND: 'د.ت ', TRY: 'TL', TWD: 'NT$', TZS: 'TZS', UGX: 'USh', UZS: 'UZS', VEF: 'Bs.F',
  VUV: 'Vt', WST: 'WS$', XPF: 'F', YER: 'YER',
};
