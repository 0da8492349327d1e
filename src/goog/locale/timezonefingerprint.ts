/**
 * @fileoverview The time zones that share each fingerprint. These are what operating systems have
 * reported, some by rules that the tz database never had, so the table is not generated.
 * @provide goog.locale.TimeZoneFingerprint = TimeZoneFingerprint
 */

import {pure} from '../reflect/_pure.js';

const zones = (list: string): string[] => list.trim().split(/\s+/);

/** Entries such as "PE-America/Lima", the likeliest first. */
export const TimeZoneFingerprint: {[fingerprint: number]: string[]} = pure(() => ({
  6: zones('AQ-Antarctica/Rothera'),
  8: zones('GY-America/Guyana'),
  12: zones('EC-Pacific/Galapagos'),
  20: zones('KI-Pacific/Kiritimati'),
  22: zones('TO-Pacific/Tongatapu KI-Pacific/Enderbury'),
  24: zones(`
    FJ-Pacific/Fiji TV-Pacific/Funafuti MH-Pacific/Kwajalein MH-Pacific/Majuro NR-Pacific/Nauru
    KI-Pacific/Tarawa UM-Pacific/Wake WF-Pacific/Wallis
  `),
  25: zones('NF-Pacific/Norfolk'),
  26: zones(`
    RU-Asia/Magadan VU-Pacific/Efate SB-Pacific/Guadalcanal FM-Pacific/Kosrae NC-Pacific/Noumea
    FM-Pacific/Ponape
  `),
  28: zones(`
    AQ-Antarctica/DumontDUrville AU-Australia/Brisbane AU-Australia/Lindeman GU-Pacific/Guam
    PG-Pacific/Port_Moresby MP-Pacific/Saipan FM-Pacific/Truk
  `),
  29: zones('AU-Australia/Darwin'),
  30: zones(`
    JP-Asia/Tokyo KR-Asia/Seoul TL-Asia/Dili ID-Asia/Jayapura KP-Asia/Pyongyang PW-Pacific/Palau
  `),
  32: zones(`
    HK-Asia/Hong_Kong CN-Asia/Shanghai AU-Australia/Perth TW-Asia/Taipei SG-Asia/Singapore
    AQ-Antarctica/Casey BN-Asia/Brunei CN-Asia/Chongqing CN-Asia/Harbin CN-Asia/Kashgar
    MY-Asia/Kuala_Lumpur MY-Asia/Kuching MO-Asia/Macau ID-Asia/Makassar PH-Asia/Manila
    CN-Asia/Urumqi
  `),
  34: zones(`
    TH-Asia/Bangkok AQ-Antarctica/Davis ID-Asia/Jakarta KH-Asia/Phnom_Penh ID-Asia/Pontianak
    VN-Asia/Saigon LA-Asia/Vientiane CX-Indian/Christmas
  `),
  35: zones('MM-Asia/Rangoon CC-Indian/Cocos'),
  36: zones(`
    NP-Asia/Katmandu LK-Asia/Colombo BD-Asia/Dhaka AQ-Antarctica/Mawson AQ-Antarctica/Vostok
    KZ-Asia/Almaty KZ-Asia/Qyzylorda BT-Asia/Thimphu IO-Indian/Chagos
  `),
  36.5: zones('NP-Asia/Katmandu'),
  37: zones('IN-Asia/Calcutta'),
  38: zones(`
    PK-Asia/Karachi KZ-Asia/Aqtobe TM-Asia/Ashgabat TJ-Asia/Dushanbe UZ-Asia/Samarkand
    UZ-Asia/Tashkent TF-Indian/Kerguelen MV-Indian/Maldives
  `),
  39: zones('AF-Asia/Kabul'),
  40: zones(`
    OM-Asia/Muscat AE-Asia/Dubai SC-Indian/Mahe MU-Indian/Mauritius RE-Indian/Reunion
  `),
  41: zones('IR-Asia/Tehran'),
  42: zones(`
    KE-Africa/Nairobi SA-Asia/Riyadh ET-Africa/Addis_Ababa ER-Africa/Asmera
    TZ-Africa/Dar_es_Salaam DJ-Africa/Djibouti UG-Africa/Kampala SD-Africa/Khartoum
    SO-Africa/Mogadishu AQ-Antarctica/Syowa YE-Asia/Aden BH-Asia/Bahrain KW-Asia/Kuwait
    QA-Asia/Qatar MG-Indian/Antananarivo KM-Indian/Comoro YT-Indian/Mayotte
  `),
  44: zones(`
    ZA-Africa/Johannesburg IL-Asia/Jerusalem MW-Africa/Blantyre BI-Africa/Bujumbura
    BW-Africa/Gaborone ZW-Africa/Harare RW-Africa/Kigali CD-Africa/Lubumbashi ZM-Africa/Lusaka
    MZ-Africa/Maputo LS-Africa/Maseru SZ-Africa/Mbabane LY-Africa/Tripoli
  `),
  46: zones(`
    NG-Africa/Lagos DZ-Africa/Algiers CF-Africa/Bangui CG-Africa/Brazzaville CM-Africa/Douala
    CD-Africa/Kinshasa GA-Africa/Libreville AO-Africa/Luanda GQ-Africa/Malabo TD-Africa/Ndjamena
    NE-Africa/Niamey BJ-Africa/Porto-Novo
  `),
  48: zones(`
    MA-Africa/Casablanca CI-Africa/Abidjan GH-Africa/Accra ML-Africa/Bamako GM-Africa/Banjul
    GW-Africa/Bissau GN-Africa/Conakry SN-Africa/Dakar EH-Africa/El_Aaiun SL-Africa/Freetown
    TG-Africa/Lome LR-Africa/Monrovia MR-Africa/Nouakchott BF-Africa/Ouagadougou
    ST-Africa/Sao_Tome GL-America/Danmarkshavn IS-Atlantic/Reykjavik SH-Atlantic/St_Helena
  `),
  50: zones('CV-Atlantic/Cape_Verde'),
  52: zones('GS-Atlantic/South_Georgia BR-America/Noronha'),
  54: zones(`
    AR-America/Buenos_Aires BR-America/Araguaina AR-America/Argentina/La_Rioja
    AR-America/Argentina/Rio_Gallegos AR-America/Argentina/San_Juan AR-America/Argentina/Tucuman
    AR-America/Argentina/Ushuaia BR-America/Bahia BR-America/Belem AR-America/Catamarca
    GF-America/Cayenne AR-America/Cordoba BR-America/Fortaleza AR-America/Jujuy BR-America/Maceio
    AR-America/Mendoza SR-America/Paramaribo BR-America/Recife AQ-Antarctica/Rothera
  `),
  56: zones(`
    VE-America/Caracas AI-America/Anguilla AG-America/Antigua AW-America/Aruba BB-America/Barbados
    BR-America/Boa_Vista AN-America/Curacao DM-America/Dominica GD-America/Grenada
    GP-America/Guadeloupe GY-America/Guyana CU-America/Havana BO-America/La_Paz BR-America/Manaus
    MQ-America/Martinique MS-America/Montserrat TT-America/Port_of_Spain BR-America/Porto_Velho
    PR-America/Puerto_Rico DO-America/Santo_Domingo KN-America/St_Kitts LC-America/St_Lucia
    VI-America/St_Thomas VC-America/St_Vincent VG-America/Tortola
  `),
  58: zones(`
    US-America/Indianapolis US-America/Indianapolis CO-America/Bogota KY-America/Cayman
    CA-America/Coral_Harbour BR-America/Eirunepe EC-America/Guayaquil US-America/Indiana/Knox
    JM-America/Jamaica PE-America/Lima PA-America/Panama BR-America/Rio_Branco
  `),
  60: zones(`
    NI-America/Managua CA-America/Regina BZ-America/Belize CR-America/Costa_Rica
    SV-America/El_Salvador CA-America/Swift_Current EC-Pacific/Galapagos
  `),
  62: zones('US-America/Phoenix CA-America/Dawson_Creek MX-America/Hermosillo'),
  64: zones('PN-Pacific/Pitcairn'),
  66: zones('PF-Pacific/Gambier'),
  67: zones('PF-Pacific/Marquesas'),
  68: zones(`
    US-Pacific/Honolulu TK-Pacific/Fakaofo UM-Pacific/Johnston KI-Pacific/Kiritimati
    CK-Pacific/Rarotonga PF-Pacific/Tahiti
  `),
  70: zones(`
    UM-Pacific/Midway WS-Pacific/Apia KI-Pacific/Enderbury NU-Pacific/Niue AS-Pacific/Pago_Pago
  `),
  72: zones('MH-Pacific/Kwajalein'),
  41025476: zones('US-America/Menominee'),
  49938444: zones('MX-America/Chihuahua'),
  76502378: zones('CA-America/Pangnirtung'),
  105862464: zones('US-America/Juneau'),
  269133956: zones('NZ-Pacific/Chatham'),
  312471854: zones('NZ-Pacific/Auckland AQ-Antarctica/McMurdo'),
  403351686: zones('MN-Asia/Choibalsan'),
  411740806: zones('RU-Asia/Yakutsk'),
  456480044: zones('RU-Asia/Vladivostok RU-Asia/Sakhalin'),
  474655352: zones('RU-Asia/Anadyr RU-Asia/Kamchatka'),
  483044050: zones('AU-Australia/Sydney AU-Australia/Melbourne'),
  483699410: zones('AU-Australia/Sydney AU-Australia/Melbourne'),
  487587858: zones('AU-Australia/Lord_Howe'),
  487915538: zones('AU-Australia/Lord_Howe'),
  491433170: zones('AU-Australia/Hobart'),
  492088530: zones('AU-Australia/Hobart AU-Australia/Currie'),
  495058823: zones('AU-Australia/Adelaide AU-Australia/Broken_Hill'),
  497024903: zones('AU-Australia/Adelaide AU-Australia/Broken_Hill'),
  501219282: zones('RU-Asia/Magadan'),
  559943005: zones('IR-Asia/Tehran'),
  570425352: zones('GE-Asia/Tbilisi'),
  572522538: zones('RU-Europe/Moscow'),
  581567010: zones('IQ-Asia/Baghdad'),
  592794974: zones('KZ-Asia/Aqtau KZ-Asia/Oral'),
  599086472: zones('GE-Asia/Tbilisi AM-Asia/Yerevan RU-Europe/Samara'),
  599086512: zones('AZ-Asia/Baku'),
  617261764: zones('TR-Europe/Istanbul RU-Europe/Kaliningrad BY-Europe/Minsk'),
  617261788: zones('RO-Europe/Bucharest LB-Asia/Beirut'),
  617786052: zones(`
    RO-Europe/Bucharest FI-Europe/Helsinki CY-Asia/Nicosia GR-Europe/Athens MD-Europe/Chisinau
    TR-Europe/Istanbul UA-Europe/Kiev LV-Europe/Riga UA-Europe/Simferopol BG-Europe/Sofia
    EE-Europe/Tallinn UA-Europe/Uzhgorod LT-Europe/Vilnius UA-Europe/Zaporozhye
  `),
  626175196: zones('IL-Asia/Jerusalem'),
  626175324: zones('JO-Asia/Amman'),
  626306268: zones('SY-Asia/Damascus'),
  626338524: zones('PS-Asia/Gaza'),
  626339164: zones('EG-Africa/Cairo'),
  626347356: zones('EG-Africa/Cairo'),
  626392412: zones('NA-Africa/Windhoek'),
  635437856: zones('RU-Asia/Irkutsk'),
  662525310: zones(`
    FR-Europe/Paris DE-Europe/Berlin BA-Europe/Sarajevo CS-Europe/Belgrade ES-Africa/Ceuta
    NL-Europe/Amsterdam AD-Europe/Andorra SK-Europe/Bratislava BE-Europe/Brussels
    HU-Europe/Budapest DK-Europe/Copenhagen GI-Europe/Gibraltar SI-Europe/Ljubljana
    LU-Europe/Luxembourg ES-Europe/Madrid MT-Europe/Malta MC-Europe/Monaco NO-Europe/Oslo
    CZ-Europe/Prague IT-Europe/Rome MK-Europe/Skopje SE-Europe/Stockholm AL-Europe/Tirane
    LI-Europe/Vaduz AT-Europe/Vienna PL-Europe/Warsaw HR-Europe/Zagreb CH-Europe/Zurich
  `),
  670913918: zones('TN-Africa/Tunis'),
  671787146: zones('MN-Asia/Hovd'),
  680176266: zones('RU-Asia/Krasnoyarsk'),
  710950176: zones('MN-Asia/Ulaanbaatar'),
  769654750: zones('RU-Asia/Yekaterinburg'),
  771751924: zones('KG-Asia/Bishkek'),
  778043508: zones('RU-Asia/Novosibirsk RU-Asia/Omsk'),
  805300897: zones('LK-Asia/Colombo'),
  805312524: zones('MX-America/Mexico_City HN-America/Tegucigalpa'),
  805312908: zones('NI-America/Managua'),
  805337484: zones('GT-America/Guatemala'),
  830603252: zones(`
    MX-America/Mexico_City US-America/Chicago MX-America/Cancun US-America/Menominee
    MX-America/Merida MX-America/Monterrey US-America/North_Dakota/Center CA-America/Rainy_River
    CA-America/Rankin_Inlet
  `),
  836894706: zones('CA-America/Winnipeg'),
  836894708: zones('CA-America/Winnipeg'),
  838860786: zones('US-America/Chicago CA-America/Winnipeg'),
  838860812: zones('US-America/Denver CA-America/Edmonton'),
  839516172: zones(`
    US-America/Denver MX-America/Chihuahua US-America/Boise CA-America/Cambridge_Bay
    CA-America/Edmonton CA-America/Inuvik MX-America/Mazatlan US-America/Shiprock
    CA-America/Yellowknife
  `),
  850043558: zones('MX-America/Chihuahua'),
  897537370: zones('CU-America/Havana'),
  901076366: zones('BR-America/Campo_Grande BR-America/Cuiaba'),
  905969678: zones('CA-America/Halifax'),
  919994368: zones(`
    CA-America/Halifax CA-America/Glace_Bay GL-America/Thule BM-Atlantic/Bermuda
  `),
  919994592: zones('CA-America/Goose_Bay'),
  928339288: zones(`
    US-America/New_York CA-America/Montreal CA-America/Toronto US-America/Detroit
  `),
  931091802: zones(`
    US-America/New_York US-America/Detroit CA-America/Iqaluit US-America/Kentucky/Monticello
    US-America/Louisville CA-America/Montreal BS-America/Nassau CA-America/Nipigon
    CA-America/Pangnirtung CA-America/Thunder_Bay CA-America/Toronto
  `),
  931091834: zones('TC-America/Grand_Turk HT-America/Port-au-Prince'),
  937427058: zones('CL-Pacific/Easter'),
  939480410: zones('US-America/Indiana/Marengo US-America/Indiana/Vevay'),
  939579406: zones('FK-Atlantic/Stanley'),
  941621262: zones('BR-America/Sao_Paulo'),
  943019406: zones('CL-America/Santiago AQ-Antarctica/Palmer'),
  946339336: zones(`
    GB-Europe/London ES-Atlantic/Canary FO-Atlantic/Faeroe PT-Atlantic/Madeira IE-Europe/Dublin
    PT-Europe/Lisbon
  `),
  947956358: zones('GL-America/Godthab PM-America/Miquelon'),
  948087430: zones('GL-America/Godthab'),
  952805774: zones('AQ-Antarctica/Palmer'),
  970325971: zones('CA-America/St_Johns'),
  970326003: zones('CA-America/St_Johns'),
  973078513: zones('CA-America/St_Johns'),
  983564836: zones('UY-America/Montevideo'),
  984437412: zones('GS-Atlantic/South_Georgia'),
  1001739662: zones('PY-America/Asuncion'),
  1037565906: zones('PT-Atlantic/Azores GL-America/Scoresbysund'),
  1286253222: zones('US-America/Los_Angeles CA-America/Vancouver CA-America/Whitehorse'),
  1294772902: zones(`
    US-America/Los_Angeles CA-America/Dawson MX-America/Tijuana CA-America/Vancouver
    CA-America/Whitehorse
  `),
  1373765610: zones('US-America/Adak'),
  1465210176: zones('US-America/Anchorage'),
  1465865536: zones(`
    US-America/Anchorage US-America/Juneau US-America/Nome US-America/Yakutat
  `),
}));
