import { join } from 'node:path';
import { type HullOptions, ittc57 } from '../src/index.js';

/** A model's measured resistance at a speed too low to make waves. */
export interface TankCase {
  name: string;
  /** In the folder of public hulls, or else in the project's. */
  file: string;
  options?: HullOptions;
  reynolds: number;
  /** The published wetted area, in m² at the file's scale. */
  area?: number;
  measured: number;
}

/** Without the folder of public hulls, only those whose lines come with the project. */
export function tankCases(folder?: string): TankCase[] {
  const cases: TankCase[] = [
    {
      name: 'KVLCC2, Fn 0.142 (MOERI)',
      file: 'kvlcc2_kramer.obj.gz',
      options: { waterline: 0, lpp: 5.5172 },
      reynolds: 4.6e6,
      area: 8.0838,
      measured: 4.11e-3,
    },
    {
      name: 'KCS, Fn 0.108 (KRISO)',
      file: 'kcs_dirty_whole.stl',
      options: { waterline: 10.8, lpp: 230 },
      reynolds: 5.244e6,
      area: 9424,
      measured: 3.796e-3,
    },
    {
      name: 'DTMB 5415, Fn 0.10 (ITTC campaign)',
      file: 'dtmb5415_navaltoolbox.stl.gz',
      options: { waterline: 6.15, lpp: 142 },
      reynolds: 3.763e6,
      area: 2972.6,
      measured: 3.975e-3,
    },
    // The residuary resistance less the wave resistance from a wake survey: 0.77e-3 − 0.75e-3.
    {
      name: 'Wigley, Fn 0.266, less waves (Iowa)',
      file: 'wigley.json',
      reynolds: 4.4e6,
      measured: ittc57(4.4e6) + 0.02e-3,
    },
    {
      name: 'SUBOFF, C_R 0.30e-3 (Liu & Huang)',
      file: 'suboff.json',
      reynolds: 1.2e7,
      measured: ittc57(1.2e7) + 0.3e-3,
    },
  ];
  return cases
    .filter(({ options }) => folder !== undefined || !options)
    .map((tank) => ({ ...tank, file: join(tank.options ? folder! : '.', 'hulls', tank.file) }));
}
