import type { Switch } from '../catalog/entry';
import type { Reading } from '../catalog/reading';
import type { VariableReader } from '../runtime/variable-readers';
import type { Location } from '../text/span';
import type { Origin } from './origin';

/** One attempt to give a switch a value. */
export interface Assignment {
  readonly name: string;
  /** Undefined if the value is unknown, or if it is unknown whether the assignment happens. */
  readonly text: string | undefined;
  readonly origin: Exclude<Origin, 'default'>;
  /** Of the name. The SDK's own assignments have none. */
  readonly location?: Location;
  /** The MSBuild property that made it, and the SDK that set the property. */
  readonly property?: string;
  readonly sdk?: string | undefined;
  /** It takes only booleans, and anything else is as if it were not there. */
  readonly booleansOnly?: boolean | undefined;
  readonly variable?: AssigningVariable;
}

/** The environment variable that makes an assignment. Its parser is its own, so it brings its reading along. */
export interface AssigningVariable {
  readonly name: string;
  readonly entry: Switch;
  readonly reader: VariableReader;
  readonly reading?: Reading | undefined;
  /** Its text is ignored, and the reader looks further down. */
  readonly isDropped?: boolean;
}
