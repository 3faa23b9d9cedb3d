/** Shows that time and memory grow linearly with a mesh. Run: npm run build && npx tsx bench/mesh-size.ts */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SIZES = [1e5, 1e6];

/** Run in a process of its own, whose peak memory is then that of one hull. */
const MEASURE = `
  const { loadHull, solveFlow } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url).href)});
  const [idle, start] = [process.memoryUsage.rss(), process.cpuUsage()];
  const hull = await loadHull(process.argv[1], { units: 'm', waterline: 0 });
  solveFlow(hull);
  const { user, system } = process.cpuUsage(start);
  const megabytes = (1024 * process.resourceUsage().maxRSS - idle) / 1e6;
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes, volume: hull.particulars.volume }));`;

/** The wetted half of Wigley's hull, 100 × 10 × 6.25 m, in about `count` triangles. */
function wigley(count: number): { points: number[][]; faces: number[][] } {
  const rows = Math.round(Math.sqrt(count / 10));
  const points: number[][] = [];
  const faces: number[][] = [];
  for (let i = 0; i <= 5 * rows; i++) {
    for (let j = 0; j <= rows; j++) {
      const [u, v, here] = [i / (5 * rows), j / rows, points.length];
      points.push([100 * u, 20 * u * (1 - u) * v * (2 - v), 6.25 * (v - 1)]);
      if (i > 0 && j > 0) faces.push([here - rows - 2, here, here - 1], [here - rows - 2, here - rows - 1, here]);
    }
  }
  return { points, faces };
}

const WRITERS: Record<string, (mesh: ReturnType<typeof wigley>) => Buffer | string> = {
  stl: ({ points, faces }) => {
    const bytes = Buffer.alloc(84 + 50 * faces.length);
    bytes.writeUInt32LE(faces.length, 80);
    faces.forEach((face, index) =>
      face.forEach((point, corner) =>
        points[point].forEach((value, axis) => bytes.writeFloatLE(value, 96 + 50 * index + 12 * corner + 4 * axis)),
      ),
    );
    return bytes;
  },
  obj: ({ points, faces }) =>
    points.map((point) => `v ${point.map((value) => value.toFixed(6)).join(' ')}\n`).join('') +
    faces.map(([a, b, c]) => `f ${a + 1} ${b + 1} ${c + 1}\n`).join(''),
};

/** The whole process's peak, over forty runs from the file to the result. */
function loopMegabytes(hull: string): number {
  const job = { hull, options: { units: 'm', waterline: 0, reynolds: 4.6e6 }, warmUps: 0, repeats: 40 };
  const script = fileURLToPath(new URL('whole-hull.js', import.meta.url));
  return (
    JSON.parse(execFileSync(process.execPath, [script, JSON.stringify(job)], { encoding: 'utf8' })).peakBytes / 1e6
  );
}

const folder = mkdtempSync(join(tmpdir(), 'sternflow-'));
try {
  const meshes = SIZES.map(wigley);
  for (const [format, write] of Object.entries(WRITERS)) {
    const fileOf = (size: number): string => join(folder, `${size}.${format}`);
    const [small, large] = meshes.map((mesh, k) => {
      const file = fileOf(SIZES[k]);
      writeFileSync(file, write(mesh));
      const output = execFileSync(process.execPath, ['--input-type=module', '-e', MEASURE, file], { encoding: 'utf8' });
      const cost: Record<string, number> = JSON.parse(output);
      if (!(Math.abs(cost.volume / ((4 / 9) * 6250) - 1) < 1e-3)) throw new Error(`the volume is ${cost.volume} m³`);
      return cost;
    });
    const growth = (key: string, digits: number): string =>
      `${small[key].toFixed(digits)} to ${large[key].toFixed(digits)} (${(large[key] / small[key]).toFixed(1)} times)`;
    console.log(
      `${format}, ${SIZES.join(' to ')} triangles: CPU s ${growth('seconds', 2)}, peak MB ${growth('megabytes', 0)}`,
    );
    console.log(`${format}, a loop over ${SIZES[0]} triangles: peak MB ${loopMegabytes(fileOf(SIZES[0])).toFixed(0)}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
