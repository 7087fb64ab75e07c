// A model of one imaginary train, made of given values, on which any pack can be run.
import { PartTable } from '../../solver/program/parts.js';
import type { Role } from '../../solver/program/program.js';
import { Model } from '../../solver/search/model.js';
import type { Desk } from '../audit/checks.js';
import { Reading } from '../audit/reading.js';
import type { CatalogPart } from '../catalogs/part.js';
import type { Document, Origin, Path } from '../input/origin.js';
import { resolveJob } from '../job/resolve.js';
import type { Library } from '../library/library.js';
import type { Run } from '../mechanics/cycle.js';
import { readFactors } from '../select/factors.js';
import type { UnitSystem } from '../units/format.js';
import { readGiven, type Given } from './given.js';

export interface Setup {
  pack: string;
  job?: Document;
  given?: Readonly<Record<string, unknown>>;
  /** Where `given` stands, for errors. */
  origin?: Origin;
  path?: Path;
  units?: UnitSystem;
}

/** With no job, these facts say that there is nothing special about the train. Figures stay unknown. */
const PLAIN_FACTS = {
  'load.holdingTorque': 0,
  'load.continuous': true,
  'load.efficiency': 1,
  'shaft.axialLoad': 0,
  'drive.coupling': 'none',
  'drive.brake': false,
  'drive.heavyFan': false,
};

/** With no job, the load is one steady torque, which is then its peak and its RMS too. */
function steadyScenario(given: Given['facts'], motorType: string) {
  const torque = Number(given['load.steadyTorque'] ?? NaN);
  const inertia = Number(given['load.inertia'] ?? 0);
  const step = {
    time: 1,
    speedShare: 1,
    topSpeedShare: 1,
    acceleration: 0,
    torque,
    steadyTorque: torque,
    inertia,
  };
  const runs: Run[] = [{ name: 'steady', steps: [step] }];
  const facts = {
    ...PLAIN_FACTS,
    'drive.motorType': motorType,
    'load.peakTorque': torque,
    'load.rmsTorque': torque,
    'load.breakawayTorque': torque,
    'load.inertia': inertia,
    'load.inertiaKnown': 'load.inertia' in given,
    'shaft.loaded': 'shaft.radialLoad' in given || 'shaft.diameter' in given,
  };
  return { label: '', facts, runs };
}

function tableOf(role: Role, pack: string, values: Given['ratings'][Role]): PartTable<CatalogPart> {
  const catalog = { id: 'given', kind: role, maker: 'Given', source: 'Given', parts: [] };
  const part = { id: role, pack, values, maker: 'Given', model: `the ${role}`, catalog };
  return new PartTable([{ ...part, place: undefined, note: undefined, basis: undefined }]);
}

export function rigOf(library: Library, setup: Setup): Desk {
  const { packs } = library;
  const { pack, given: values = {}, origin = {}, path = [], units = 'metric' } = setup;
  const own = packs.merged(pack);
  const job = setup.job && resolveJob(setup.job, library.vocabulary);
  const stated = values['drive.motorType'] ?? job?.scenarios[0].facts['drive.motorType'];
  const motorType = typeof stated === 'string' ? stated.toLowerCase() : (own.motorType ?? 'none');
  const motorPack = packs.has(`${motorType}-motor`) ? `${motorType}-motor` : 'motor';
  const methods = { gearbox: 'gearbox', motor: motorPack, coupling: 'coupling', [own.kind]: pack };
  const given = readGiven(values, { pack, packs, methods, origin, path });
  const scenarios = job?.scenarios ?? [steadyScenario(given.facts, motorType)];
  const table = (role: Role) => tableOf(role, methods[role], given.ratings[role]);
  const model = new Model({
    packs,
    sharedPacks: own.kind === 'train' || own.kind === 'reference' ? [pack] : [],
    parts: { gearbox: table('gearbox'), motor: table('motor'), coupling: table('coupling') },
    candidates: { gearbox: [0], motor: [0], coupling: [0] },
    scenarios: scenarios.map(({ facts, runs }) => ({ facts: { ...facts, ...given.facts }, runs })),
    overrides: new Map([...(job ? readFactors(job, packs) : []), ...given.overrides]),
    minMargin: 0,
    strict: false,
  });
  model.frame.set(0, 0, 0);
  const readings = scenarios.map((_, scenario) => new Reading(model, packs, scenario));
  return { model, readings, labels: scenarios.map(({ label }) => label), units };
}
