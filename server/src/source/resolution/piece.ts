import type { Location } from '../../text/span';
import type { ParameterPart } from '../outline/facts';
/** A part of a name, with every constant replaced by its value. */
export type Piece = TextPiece | ParameterPart;

export interface TextPiece {
  readonly kind: 'text';
  readonly text: string;
  readonly literal: Location | undefined;
}
