/** Written by `npm run calibrate`. `ExtendedConstants` and `WakeConstants` say what each means. */
export const CALIBRATED = {
  layer: 0.9699,
  layerScale: 0.01042,
  shedding: 14.8,
  surviving: 0.8335,
  forefoot: 1.781,
  vortexWake: 0.5361,
  suctionWake: 0.3315,
};
