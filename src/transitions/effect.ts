export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Box = Point & Size;

/** Closed polygons within the unit square, filled by the even-odd rule. */
export type Polygons = Point[][];

export interface ClipEffect {
  type: 'clip';
  outline: 'rectangle' | 'circle' | Polygons;
  /** The side of the outline on which the old picture stays. */
  keeps: 'inside' | 'outside';
  /** Where the outline stands at even steps of progress. It moves straight from each to the next. */
  boxes: Box[];
}

/** A grid of square cells, one of which has its corner at `x`, `y`. */
export interface CellStep extends Point {
  size: number;
  /** Whether each cell takes the colour of its centre. */
  isMosaic: boolean;
  /** The share of the cells that have gone. */
  gone: number;
}

/**
 * How a picture of the old theme leaves the screen, with the live app beneath it. It is plain data,
 * so that Skia on the UI thread and a browser's animations both follow the one description.
 */
export type Effect =
  | { type: 'fade' }
  | { type: 'move'; to: Point }
  | ClipEffect
  | { type: 'cells'; steps: CellStep[] };
