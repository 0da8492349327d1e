/** The locales that have tables. Programs require them by these names, so a newer CLDR changes neither list. */

const names = (list: string) => list.trim().split(/\s+/);

/** Those in a table's own namespace, such as `goog.i18n.DateTimeSymbols`. */
export const COMMON_LOCALES = names(`
  af am ar ar_DZ ar_EG az be bg bn br bs ca chr cs cy da de de_AT de_CH el en en_AU en_CA en_GB
  en_IE en_IN en_SG en_US en_ZA es es_419 es_ES es_MX es_US et eu fa fi fil fr fr_CA ga gl gsw gu
  haw he hi hr hu hy id in is it iw ja ka kk km kn ko ky ln lo lt lv mk ml mn mo mr ms mt my nb ne
  nl no no_NO or pa pl pt pt_BR pt_PT ro ru sh si sk sl sq sr sr_Latn sv sw ta te th tl tr uk ur
  uz vi zh zh_CN zh_HK zh_TW zu
`);

/** Those in its `Ext` namespace. */
export const EXTENDED_LOCALES = names(`
  af_NA af_ZA agq agq_CM ak ak_GH am_ET ar_001 ar_AE ar_BH ar_DJ ar_EH ar_ER ar_IL ar_IQ ar_JO
  ar_KM ar_KW ar_LB ar_LY ar_MA ar_MR ar_OM ar_PS ar_QA ar_SA ar_SD ar_SO ar_SS ar_SY ar_TD ar_TN
  ar_XB ar_YE as as_IN asa asa_TZ ast ast_ES az_Cyrl az_Cyrl_AZ az_Latn az_Latn_AZ bas bas_CM
  be_BY bem bem_ZM bez bez_TZ bg_BG bgc bgc_IN bho bho_IN bm bm_ML bn_BD bn_IN bo bo_CN bo_IN
  br_FR brx brx_IN bs_Cyrl bs_Cyrl_BA bs_Latn bs_Latn_BA ca_AD ca_ES ca_FR ca_IT ccp ccp_BD ccp_IN
  ce ce_RU ceb ceb_PH cgg cgg_UG chr_US ckb ckb_Arab ckb_Arab_IQ ckb_Arab_IR ckb_IQ ckb_IR cs_CZ
  cv cv_RU cy_GB da_DK da_GL dav dav_KE de_BE de_DE de_IT de_LI de_LU dje dje_NE doi doi_IN dsb
  dsb_DE dua dua_CM dyo dyo_SN dz dz_BT ebu ebu_KE ee ee_GH ee_TG el_CY el_GR en_001 en_150 en_AE
  en_AG en_AI en_AS en_AT en_BB en_BE en_BI en_BM en_BS en_BW en_BZ en_CC en_CH en_CK en_CM en_CX
  en_CY en_DE en_DG en_DK en_DM en_ER en_FI en_FJ en_FK en_FM en_GD en_GG en_GH en_GI en_GM en_GU
  en_GY en_HK en_IL en_IM en_IO en_JE en_JM en_KE en_KI en_KN en_KY en_LC en_LR en_LS en_MG en_MH
  en_MO en_MP en_MS en_MT en_MU en_MV en_MW en_MY en_NA en_NF en_NG en_NL en_NR en_NU en_NZ en_PG
  en_PH en_PK en_PN en_PR en_PW en_RW en_SB en_SC en_SD en_SE en_SH en_SI en_SL en_SS en_SX en_SZ
  en_TC en_TK en_TO en_TT en_TV en_TZ en_UG en_UM en_US_POSIX en_VC en_VG en_VI en_VU en_WS en_XA
  en_ZM en_ZW eo eo_001 es_AR es_BO es_BR es_BZ es_CL es_CO es_CR es_CU es_DO es_EA es_EC es_GQ
  es_GT es_HN es_IC es_NI es_PA es_PE es_PH es_PR es_PY es_SV es_UY es_VE et_EE eu_ES ewo ewo_CM
  fa_AF fa_IR ff ff_Adlm ff_Adlm_BF ff_Adlm_CM ff_Adlm_GH ff_Adlm_GM ff_Adlm_GN ff_Adlm_GW
  ff_Adlm_LR ff_Adlm_MR ff_Adlm_NE ff_Adlm_NG ff_Adlm_SL ff_Adlm_SN ff_Latn ff_Latn_BF ff_Latn_CM
  ff_Latn_GH ff_Latn_GM ff_Latn_GN ff_Latn_GW ff_Latn_LR ff_Latn_MR ff_Latn_NE ff_Latn_NG
  ff_Latn_SL ff_Latn_SN fi_FI fil_PH fo fo_DK fo_FO fr_BE fr_BF fr_BI fr_BJ fr_BL fr_CD fr_CF
  fr_CG fr_CH fr_CI fr_CM fr_DJ fr_DZ fr_FR fr_GA fr_GF fr_GN fr_GP fr_GQ fr_HT fr_KM fr_LU fr_MA
  fr_MC fr_MF fr_MG fr_ML fr_MQ fr_MR fr_MU fr_NC fr_NE fr_PF fr_PM fr_RE fr_RW fr_SC fr_SN fr_SY
  fr_TD fr_TG fr_TN fr_VU fr_WF fr_YT fur fur_IT fy fy_NL ga_GB ga_IE gd gd_GB gl_ES gsw_CH gsw_FR
  gsw_LI gu_IN guz guz_KE gv gv_IM ha ha_GH ha_NE ha_NG haw_US he_IL hi_IN hi_Latn hi_Latn_IN
  hr_BA hr_HR hsb hsb_DE hu_HU hy_AM ia ia_001 id_ID ig ig_NG ii ii_CN is_IS it_CH it_IT it_SM
  it_VA ja_JP jgo jgo_CM jmc jmc_TZ jv jv_ID ka_GE kab kab_DZ kam kam_KE kde kde_TZ kea kea_CV kgp
  kgp_BR khq khq_ML ki ki_KE kk_KZ kkj kkj_CM kl kl_GL kln kln_KE km_KH kn_IN ko_KP ko_KR kok
  kok_IN ks ks_Arab ks_Arab_IN ks_Deva ks_Deva_IN ksb ksb_TZ ksf ksf_CM ksh ksh_DE ku ku_TR kw
  kw_GB ky_KG lag lag_TZ lb lb_LU lg lg_UG lkt lkt_US ln_AO ln_CD ln_CF ln_CG lo_LA lrc lrc_IQ
  lrc_IR lt_LT lu lu_CD luo luo_KE luy luy_KE lv_LV mai mai_IN mas mas_KE mas_TZ mer mer_KE mfe
  mfe_MU mg mg_MG mgh mgh_MZ mgo mgo_CM mi mi_NZ mk_MK ml_IN mn_MN mni mni_Beng mni_Beng_IN mr_IN
  ms_BN ms_ID ms_MY ms_SG mt_MT mua mua_CM my_MM mzn mzn_IR naq naq_NA nb_NO nb_SJ nd nd_ZW ne_IN
  ne_NP nl_AW nl_BE nl_BQ nl_CW nl_NL nl_SR nl_SX nmg nmg_CM nn nn_NO nnh nnh_CM nus nus_SS nyn
  nyn_UG om om_ET om_KE or_IN os os_GE os_RU pa_Arab pa_Arab_PK pa_Guru pa_Guru_IN pcm pcm_NG
  pl_PL ps ps_AF ps_PK pt_AO pt_CH pt_CV pt_GQ pt_GW pt_LU pt_MO pt_MZ pt_ST pt_TL qu qu_BO qu_EC
  qu_PE raj raj_IN rm rm_CH rn rn_BI ro_MD ro_RO rof rof_TZ ru_BY ru_KG ru_KZ ru_MD ru_RU ru_UA rw
  rw_RW rwk rwk_TZ sa sa_IN sah sah_RU saq saq_KE sat sat_Olck sat_Olck_IN sbp sbp_TZ sc sc_IT sd
  sd_Arab sd_Arab_PK sd_Deva sd_Deva_IN se se_FI se_NO se_SE seh seh_MZ ses ses_ML sg sg_CF shi
  shi_Latn shi_Latn_MA shi_Tfng shi_Tfng_MA si_LK sk_SK sl_SI smn smn_FI sn sn_ZW so so_DJ so_ET
  so_KE so_SO sq_AL sq_MK sq_XK sr_Cyrl sr_Cyrl_BA sr_Cyrl_ME sr_Cyrl_RS sr_Cyrl_XK sr_Latn_BA
  sr_Latn_ME sr_Latn_RS sr_Latn_XK su su_Latn su_Latn_ID sv_AX sv_FI sv_SE sw_CD sw_KE sw_TZ sw_UG
  ta_IN ta_LK ta_MY ta_SG te_IN teo teo_KE teo_UG tg tg_TJ th_TH ti ti_ER ti_ET tk tk_TM to to_TO
  tr_CY tr_TR tt tt_RU twq twq_NE tzm tzm_MA ug ug_CN uk_UA ur_IN ur_PK uz_Arab uz_Arab_AF uz_Cyrl
  uz_Cyrl_UZ uz_Latn uz_Latn_UZ vai vai_Latn vai_Latn_LR vai_Vaii vai_Vaii_LR vi_VN vun vun_TZ wae
  wae_CH wo wo_SN xh xh_ZA xog xog_UG yav yav_CM yi yi_001 yo yo_BJ yo_NG yrl yrl_BR yrl_CO yrl_VE
  yue yue_Hans yue_Hans_CN yue_Hant yue_Hant_HK zgh zgh_MA zh_Hans zh_Hans_CN zh_Hans_HK
  zh_Hans_MO zh_Hans_SG zh_Hant zh_Hant_HK zh_Hant_MO zh_Hant_TW zu_ZA
`);

/** The suffix of the number symbols for ASCII digits. */
export const LATIN = '_u_nu_latn';

/** Those that have such symbols, since their own digits are others. */
export const WITH_OWN_DIGITS = names(`
  ar_EG bn fa mr my ne ar_BH ar_DJ ar_ER ar_IL ar_IQ ar_JO ar_KM ar_KW ar_LB ar_MR ar_OM ar_PS
  ar_QA ar_SA ar_SD ar_SO ar_SS ar_SY ar_TD ar_YE as_IN as bgc_IN bgc bho_IN bho bn_BD bn_IN
  ccp_BD ccp_IN ccp ckb_Arab_IQ ckb_Arab_IR ckb_Arab ckb_IQ ckb_IR ckb dz_BT dz fa_AF fa_IR
  ff_Adlm_BF ff_Adlm_CM ff_Adlm_GH ff_Adlm_GM ff_Adlm_GN ff_Adlm_GW ff_Adlm_LR ff_Adlm_MR
  ff_Adlm_NE ff_Adlm_NG ff_Adlm_SL ff_Adlm_SN ff_Adlm ks_Arab_IN ks_Arab ks lrc_IQ lrc_IR lrc
  mni_Beng_IN mni_Beng mni mr_IN my_MM mzn_IR mzn ne_IN ne_NP pa_Arab_PK pa_Arab ps_AF ps_PK ps
  raj_IN raj sa_IN sa sat_Olck_IN sat_Olck sat sd_Arab_PK sd_Arab sd ur_IN uz_Arab_AF uz_Arab
`);
