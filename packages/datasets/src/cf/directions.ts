// Which way a variable points, and where a height counts from, as far as its attributes say.

type Attribute = (name: string) => string | undefined;

/** The radar looks up, so away from it is up. */
const UP = String.raw`up(?:wards?|drafts?)?|away`;
const DOWN = String.raw`down(?:wards?|drafts?)?|towards?`;
/** As in `positive down`, `positive values are upward` and `negative: towards the radar`. */
const SIGN_THEN_WAY = new RegExp(
  String.raw`\b(positive|negative)(?:[ :=]+(?:values?|velocit(?:y|ies)|is|are|means?|indicates?|for|when|motion))*[ :=]+(?:(${UP})|${DOWN})\b`,
);
/** As in `upward positive`. */
const WAY_THEN_SIGN = new RegExp(String.raw`\b(?:(${UP})|${DOWN})(?: is| are)? (positive|negative)\b`);
/** As in `upward air velocity` and `radial velocity of scatterers away from instrument`. */
const NAMED =
  /^(?:(upward)|downward) (?!looking|pointing)|\b(?:(away from)|towards?) (?:the )?(?:instrument|radar)$/;

function directionIn(name: string = ''): 'up' | 'down' | undefined {
  const text = name.toLowerCase().replaceAll('_', ' ').trim();
  const [first, second, named] = [SIGN_THEN_WAY, WAY_THEN_SIGN, NAMED].map((pattern) => pattern.exec(text));
  const [sign, up] = first ? [first[1], first[2]] : second ? [second[2], second[1]] : [];
  if (sign) return (sign === 'positive') === Boolean(up) ? 'up' : 'down';
  return named ? ((named[1] ?? named[2]) ? 'up' : 'down') : undefined;
}

export function directionOf(attribute: Attribute): 'up' | 'down' | undefined {
  const positive = attribute('positive')?.trim().toLowerCase();
  if (positive === 'up' || positive === 'down') return positive;
  return directionIn(attribute('standard_name')) ?? directionIn(attribute('long_name'));
}

const SEA_LEVEL_NAMES =
  /^(?:altitude|height_above_(?:mean_sea_level|sea_level|geoid|reference_ellipsoid|geopotential_datum)|geopotential_height)$/;

/** What heights are counted from. */
export type Datum = 'sea' | 'ground';

const SEA_LEVEL =
  /(?<![a-z])(?:m?a\.?m?\.?s\.?l\.?|m?msl|(?:above[ _])?(?:mean[ _])?sea[ _-]?level)(?![a-z])/i;
const GROUND =
  /(?<![a-z])(?:m?a\.?g\.?l\.?|above[ _](?:the[ _])?(?:ground(?:[ _]level)?|surface|radar))(?![a-z])/i;

export function datumIn(text: string): Datum | undefined {
  const words = text.replace(/(?<=[a-z])(?=[A-Z]{3})/, ' ');
  return SEA_LEVEL.test(words) ? 'sea' : GROUND.test(words) ? 'ground' : undefined;
}

/** `height (m AMSL)` becomes `height (m )`. */
export function withoutDatum(text: string): string {
  const words = text.replace(/(?<=[a-z])(?=A?MSL|A[GS]L)/, ' ');
  return words.replace(SEA_LEVEL, '').replace(GROUND, '');
}

/** Whether a height says, by its names or its unit, that it counts from sea level. */
export function isAboveSeaLevel({ name, attribute }: { name: string; attribute: Attribute }): boolean {
  if (SEA_LEVEL_NAMES.test(attribute('standard_name')?.trim() ?? '')) return true;
  return [name, attribute('long_name'), attribute('units')].some((text) => datumIn(text ?? '') === 'sea');
}
