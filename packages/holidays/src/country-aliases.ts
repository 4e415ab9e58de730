/** The usual English name, where date-holidays has a formal, former or foreign one, or none. */
export const COUNTRY_NAMES: Readonly<Record<string, string>> = {
  BD: "Bangladesh",
  BL: "Saint Barthélemy",
  CI: "Côte d'Ivoire",
  CZ: "Czechia",
  ECB: "European Central Bank",
  GM: "Gambia",
  GQ: "Equatorial Guinea",
  IT: "Italy",
  MA: "Morocco",
  MK: "North Macedonia",
  ML: "Mali",
  NE: "Niger",
  PTE: "Portugal Ext",
  SZ: "Eswatini",
  TG: "Togo",
  US: "United States",
  VC: "Saint Vincent and the Grenadines",
};

/** Further names. Those of three or four capitals are python-holidays' own, and not ISO's. */
export const COUNTRY_ALIASES: Readonly<Record<string, readonly string[] | undefined>> = {
  BG: ["BLG"],
  CI: ["Ivory Coast"],
  CV: ["Cabo Verde"],
  ECB: ["TAR"],
  GB: ["UK"],
  KR: ["Korea"],
  MA: ["MOR"],
  PTE: ["PRTE"],
  SZ: ["SZW"],
  TR: ["Türkiye"],
};
