/** Written by `npm run calibrate`. `ExtendedConstants` and `WakeConstants` say what each means. */
export const CALIBRATED = {
  layer: 0.9699,
  layerScale: 0.01054,
  shedding: 15.66,
  trailingEdge: 25.92,
  surviving: 0.691,
  forefoot: 1.213,
  vortexWake: 0.5261,
  suctionWake: 0.3162,
};
