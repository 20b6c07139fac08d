import type { Rule, Table } from '../rule';
import { conditions } from './conditions';
import { containers } from './containers';
import { empties } from './empties';
import { english } from './english';
import { exceptions } from './exceptions';
import { failureValues } from './failure-values';
import { followUps } from './follow-ups';
import { lostParameters } from './lost-parameters';
import { memory } from './memory';
import { offers } from './offers';
import { onlyInC } from './only-in-c';
import { ownership } from './ownership';
import { standIns } from './stand-ins';
import { voidResult } from './void-result';
import { zeros } from './zeros';

/** This table runs only on a sentence that follows one which a rule has changed. */
export const AFTER_A_CHANGE: Table = followUps;

/** The tables, in the order in which they are applied: rules that drop text come before rules that reword it. */
export const TABLES: readonly Table[] = [
  memory,
  ownership,
  zeros,
  onlyInC,
  exceptions,
  failureValues,
  voidResult,
  conditions,
  offers,
  containers,
  lostParameters,
  empties,
  standIns,
  english,
];

export const RULES: readonly Rule[] = [AFTER_A_CHANGE, ...TABLES].flatMap(({ rules }) => rules);
