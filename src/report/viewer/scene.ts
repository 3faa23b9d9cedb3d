import {
  BufferGeometry,
  CanvasTexture,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  NearestFilter,
  type Object3D,
  RepeatWrapping,
  SRGBColorSpace,
  type Vector3,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { LINE_COLOURS, type ViewData } from './data.js';

/** The hull in the scene, with what the controls can change. */
export interface HullModel {
  body: Group;
  colourBy(field: string): void;
  /** Lifts the lines towards the eye, since their chords cut through a curved surface. */
  face(towardsEye: Vector3): void;
  show(layer: string, visible: boolean): void;
}

const BEHIND_LINES = { side: DoubleSide, polygonOffset: true, polygonOffsetFactor: 1 };
const LIFTS: Record<string, number> = { separation: 1e-4, outer: 8e-4, wall: 8e-4 };
/** Enough to follow a line by, while the colours show through where lines crowd. */
const LINE_OPACITY = 0.5;
const STRIPES_PER_LENGTH = 300;

/** Colours looked up for each pixel, so that bands have sharp edges however coarse the mesh. */
function lookUp(rows: string[][]): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: rows[0].length, height: rows.length });
  const context = canvas.getContext('2d')!;
  rows.forEach((colours, y) =>
    colours.forEach((colour, x) => {
      context.fillStyle = colour;
      context.fillRect(x, y, 1, 1);
    }),
  );
  const sharp = { magFilter: NearestFilter, minFilter: NearestFilter, generateMipmaps: false };
  return Object.assign(new CanvasTexture(canvas), sharp, { colorSpace: SRGBColorSpace, wrapT: RepeatWrapping });
}

function geometryOf(positions: number[], triangles?: number[]): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
  if (triangles) geometry.setIndex(triangles);
  geometry.computeVertexNormals();
  return geometry;
}

function hatching({ positions, triangles, separation }: ViewData): Mesh {
  const across = (at: number): number => positions[3 * at] + positions[3 * at + 1] + positions[3 * at + 2];
  const places = separation.flatMap((share, at) => [share, STRIPES_PER_LENGTH * across(at)]);
  const map = lookUp([
    ['transparent', LINE_COLOURS.separation],
    ['transparent', 'white'],
  ]);
  return new Mesh(
    geometryOf(positions, triangles).setAttribute('uv', new Float32BufferAttribute(places, 2)),
    new MeshBasicMaterial({ map, alphaTest: 0.5, ...BEHIND_LINES }),
  );
}

/** Builds the scene's objects from the page's data. */
export function buildModel(data: ViewData): HullModel {
  const skin = new Mesh(geometryOf(data.positions, data.triangles), new MeshLambertMaterial(BEHIND_LINES));
  const lines = (name: 'outer' | 'wall', linewidth: number): Object3D =>
    new LineSegments2(
      new LineSegmentsGeometry().setPositions(data[name]),
      new LineMaterial({
        color: LINE_COLOURS[name],
        linewidth,
        side: DoubleSide,
        transparent: true,
        opacity: LINE_OPACITY,
      }),
    );
  const layers = {
    skin,
    lids: new Mesh(geometryOf(data.lids), new MeshLambertMaterial({ color: '#c9d1d8', ...BEHIND_LINES })),
    separation: hatching(data),
    outer: lines('outer', 1),
    wall: lines('wall', 0.7),
  };
  const body = new Group();
  for (const [y, z] of data.reflections) {
    for (const [name, layer] of Object.entries(layers)) {
      const copy = Object.assign(layer.clone(), { name });
      copy.scale.set(1, y, z);
      body.add(copy);
    }
  }
  return {
    body,
    colourBy(field): void {
      const { colours, shares } = data.fields[field];
      const places = shares.flatMap((share) => [share, 0.5]);
      skin.geometry.setAttribute('uv', new Float32BufferAttribute(places, 2));
      skin.material.map?.dispose();
      skin.material.map = lookUp([colours]);
      skin.material.needsUpdate = true;
    },
    face(towardsEye): void {
      for (const child of body.children) child.position.copy(towardsEye).setLength(LIFTS[child.name] ?? 0);
    },
    show(layer, visible): void {
      for (const child of body.children) if (child.name === layer) child.visible = visible;
    },
  };
}
