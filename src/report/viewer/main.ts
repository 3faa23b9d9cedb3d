import { AmbientLight, Box3, DirectionalLight, OrthographicCamera, Scene, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { ViewData, ViewPanes } from './data.js';
import { buildModel } from './scene.js';

/** The canvas has one size, scaled by the page, so that it prints as it was seen. */
const WIDTH = 1032;
const HEIGHT = 430;
const GUTTER = 12;
const PIXEL_RATIO = 2;
const DISTANCE = 2;

/** Where the camera stands, and the stretch of x/L that it frames. */
const VIEWS: Record<string, { from: [number, number, number]; x: [number, number] }> = {
  whole: { from: [0.8, -1, -0.4], x: [-Infinity, Infinity] },
  stern: { from: [0.9, -1, -0.3], x: [0.75, Infinity] },
  bow: { from: [-0.8, -1, -0.36], x: [-Infinity, 0.3] },
  side: { from: [0, -1, 0], x: [-Infinity, Infinity] },
  bottom: { from: [0, -0.001, -1], x: [-Infinity, Infinity] },
  astern: { from: [1, 0, 0], x: [-Infinity, Infinity] },
};

function frame(
  camera: OrthographicCamera,
  target: Vector3,
  { panes, from: foremost = -Infinity }: ViewPanes,
  view: string,
): void {
  const { from, x } = VIEWS[view];
  camera.position.set(...from).setLength(DISTANCE);
  camera.lookAt(0, 0, 0);
  const toCamera = camera.quaternion.clone().invert();
  const box = new Box3();
  for (const { positions, reflections } of panes) {
    for (let at = 0; at < positions.length; at += 3) {
      const [along, y, z] = positions.slice(at, at + 3);
      if (along < Math.max(x[0], foremost) || along > x[1]) continue;
      for (const signs of reflections) {
        box.expandByPoint(new Vector3(along, signs[0] * y, signs[1] * z).applyQuaternion(toCamera));
      }
    }
  }
  const size = box.getSize(new Vector3());
  camera.position.add(box.getCenter(target).applyQuaternion(camera.quaternion));
  camera.zoom = 0.92 * Math.min((camera.right - camera.left) / size.x, 1 / size.y);
  camera.updateProjectionMatrix();
}

function start(root: HTMLElement, data: ViewPanes): void {
  const all = <Kind extends HTMLElement>(selector: string): Kind[] => [...root.querySelectorAll<Kind>(selector)];
  const canvas = root.querySelector('canvas')!;
  // Without the drawing buffer kept, the canvas prints blank.
  const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  if (!context) return;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setPixelRatio(PIXEL_RATIO);
  renderer.setSize(WIDTH, HEIGHT, false);
  renderer.setClearColor('white');
  renderer.autoClear = false;

  const paneWidth = (WIDTH + GUTTER) / data.panes.length - GUTTER;
  const camera = new OrthographicCamera(-paneWidth / HEIGHT / 2, paneWidth / HEIGHT / 2, 0.5, -0.5, 0, 2 * DISTANCE);
  camera.up.set(0, 0, 1);
  // Mostly even light, so that the colours stay close to the legend's.
  const lamp = new DirectionalLight('white', 0.3 * Math.PI);
  const models = data.panes.map(buildModel);
  const scene = new Scene().add(...models.map(({ body }) => body), new AmbientLight('white', 0.72 * Math.PI), lamp);
  const controls = new OrbitControls(camera, canvas);
  const draw = (): void => {
    lamp.position.subVectors(camera.position, controls.target);
    renderer.clear();
    models.forEach((model, pane) => {
      for (const other of models) other.body.visible = other === model;
      model.face(lamp.position);
      renderer.setViewport(pane * (paneWidth + GUTTER), 0, paneWidth, HEIGHT);
      renderer.render(scene, camera);
    });
  };

  const choice = root.querySelector('select')!;
  const refresh = (): void => {
    for (const model of models) {
      model.colourBy(choice.value);
      for (const box of all<HTMLInputElement>('input')) model.show(box.name, box.checked);
    }
    for (const bar of all('[data-field]')) bar.hidden = bar.dataset.field !== choice.value;
    draw();
  };
  const look = (view: string): void => {
    frame(camera, controls.target, data, view);
    controls.update();
  };
  look(data.opening);
  refresh();
  root.addEventListener('change', refresh);
  controls.addEventListener('change', draw);
  canvas.addEventListener('webglcontextrestored', refresh);
  for (const button of all<HTMLButtonElement>('button')) {
    button.addEventListener('click', () => {
      look(button.value);
      draw();
    });
  }
  // The wheel scrolls the page until the view has been touched.
  controls.enableZoom = false;
  canvas.addEventListener('pointerdown', () => (controls.enableZoom = true));
  canvas.addEventListener('pointerleave', () => (controls.enableZoom = false));
  for (const part of all('.live, .still')) part.hidden = part.className === 'still';
}

const given: ViewData | ViewPanes = JSON.parse(document.getElementById('view-data')!.textContent);
start(document.getElementById('view')!, 'panes' in given ? given : { panes: [given], opening: 'whole' });
