import type { Step } from '../mechanics/cycle.js';
import type { UnitSystem } from '../units/format.js';
import { fromSi } from '../units/unit.js';
import type { JobFacts } from './facts.js';
import type { Assumption, Job } from './job.js';
import { describeWorking } from './working.js';

/** Speeds are magnitudes. A negative torque holds the load back. */
export interface DemandStep {
  timeS: number;
  startSpeedRpm: number | null;
  endSpeedRpm: number | null;
  torqueNm: number;
}

/**
 * What the load asks of each gearbox's output shaft, in the worst case and before any service factor.
 * Torque and power include the mechanism's losses; inertia does not. What the job leaves unknown is null.
 */
export interface Demand {
  speedRpm: number | null;
  steadyTorqueNm: number;
  peakTorqueNm: number;
  rmsTorqueNm: number;
  steadyPowerW: number | null;
  inertiaKgm2: number | null;
  /** What turns the shaft at rest, with no help from friction. */
  holdingTorqueNm: number;
  /** The length of the runs, which for a job with ranges are those of the corner with the most peak torque. */
  cycleTimeS: number;
  runs: { name: string; steps: DemandStep[] }[];
  assumptions: Assumption[];
  warnings: string[];
  /** The mechanics behind the runs, with the numbers filled in. */
  working: string[];
}

function describeStep(step: Step, topSpeed: number | boolean | string | undefined): DemandStep {
  const rpm = (share: number) => (typeof topSpeed === 'number' ? fromSi(share * topSpeed, 'rpm') : null);
  const high = rpm(step.topSpeedShare);
  const low = rpm(Math.max(2 * step.speedShare - step.topSpeedShare, 0));
  const [startSpeedRpm, endSpeedRpm] = step.acceleration < 0 ? [high, low] : [low, high];
  return { timeS: step.time, startSpeedRpm, endSpeedRpm, torqueNm: step.torque };
}

export function describeDemand(
  { scenarios, assumptions, warnings }: Job,
  units: UnitSystem = 'metric',
): Demand {
  const worst = (fact: keyof JobFacts) => Math.max(...scenarios.map(({ facts }) => Number(facts[fact])));
  const peakTorqueNm = worst('load.peakTorque');
  const shown = scenarios.find(({ facts }) => facts['load.peakTorque'] === peakTorqueNm) ?? scenarios[0];
  const speed = shown.facts['load.speed'];
  return {
    speedRpm: speed === undefined ? null : fromSi(worst('load.speed'), 'rpm'),
    steadyTorqueNm: worst('load.steadyTorque'),
    peakTorqueNm,
    rmsTorqueNm: worst('load.rmsTorque'),
    steadyPowerW: speed === undefined ? null : worst('load.steadyPower'),
    inertiaKgm2: shown.facts['load.inertiaKnown'] ? worst('load.inertia') : null,
    holdingTorqueNm: worst('load.holdingTorque'),
    cycleTimeS: Number(shown.facts['load.cycleTime']),
    runs: shown.runs.map(({ name, steps }) => ({
      name,
      steps: steps.map((step) => describeStep(step, speed)),
    })),
    assumptions,
    warnings,
    working: describeWorking(shown, units),
  };
}
