import kite from '../../resources/examples/kite.scene.json?raw'
import linedStrut from '../../resources/examples/lined-strut.scene.json?raw'
import threeRods from '../../resources/examples/three-rods.scene.json?raw'
import piles from '../../resources/examples/foundation-piles.scene.json?raw'
import wires from '../../resources/examples/ultrasound-wires.scene.json?raw'
import { parseScene } from '../../src-shared/scene/parse'
import type { Scene } from '../../src-shared/scene/schema'

/** The workbench opens on the first. */
export const EXAMPLES: readonly Scene[] = [threeRods, kite, linedStrut, wires, piles].map((text) => parseScene(text))
