// A design basis. basis.schema.json has each calculator's keys.

export type BasisId =
  "customary" | "eurocode7-da1" | "eurocode7-da2" | "eurocode7-da3" | "aashto-lrfd" | "japan-road" | "japan-port";

/** Either language stands in for the other. */
export type BasisText = string | { en?: string; ja?: string };

/** A null removes what the extended basis has there. */
type Members<Member> = Record<string, Member | null> | null;

export interface BasisSection {
  inputs?: Members<number | string | boolean>;
  labels?: Members<BasisText>;
  clauses?: Members<BasisText>;
  results?: Members<{ formula: string; label: BasisText; unit?: BasisText }>;
  checks?: Members<{ rule: string; message: BasisText; clause?: BasisText; when?: string }>;
  combinations?: Members<Members<number | number[] | boolean>>;
}

export interface BasisDocument {
  $schema?: string;
  name: BasisText;
  revision: BasisText;
  extends?: BasisId;
  confirmed?: boolean;
  limitations?: BasisText | null;
  calculators?: Members<BasisSection>;
}

export type Basis = BasisId | BasisDocument;

export interface UnderBasis {
  /** The default is `"customary"`. */
  basis?: Basis;
}
