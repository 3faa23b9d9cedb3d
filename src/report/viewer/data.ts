/** What the page gives its 3-D view: the starboard side in the inner frame, with positions as flat x, y, z. */
export interface ViewData {
  positions: number[];
  triangles: number[];
  /** Triangles that close the waterplane and a transom. */
  lids: number[];
  /** The signs of y and z that make the whole body. */
  reflections: [y: number, z: number][];
  /** `shares` run from 0 to 1 over the colours, with one for each position. */
  fields: Record<string, { colours: string[]; shares: number[] }>;
  /** Separated above one half. */
  separation: number[];
  /** Two positions for each segment. */
  outer: number[];
  wall: number[];
}

/** Hulls side by side, which turn together. */
export interface ViewPanes {
  panes: ViewData[];
  /** The view that it opens with. */
  opening: string;
  /** No view frames what lies ahead of this x/L. */
  from?: number;
}

/** Shared by the 3-D view, the still views and their legend. None is in a scale of colours. */
export const LINE_COLOURS = { outer: '#00804d', wall: '#1b2733', separation: '#e600c8' };
