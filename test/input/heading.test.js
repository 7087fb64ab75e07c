import { expect, it } from 'vitest';
import { splitHeading } from '../../src/input/heading.js';

it.each([
  ['Torque (Nm)', 'Torque', 'Nm'],
  ['M2\n[Nm]', 'M2', 'Nm'],
  ['torque_Nm', 'torque', 'Nm'],
  ['radial_load_N', 'radial_load', 'N'],
  ['speed_m_s', 'speed', 'm/s'],
  ['time_s', 'time', 's'],
  ['Couple en N·m', 'Couple', 'N·m'],
  ['Drehzahl in 1/min', 'Drehzahl', '1/min'],
  ['Mass in lb', 'Mass', 'lb'],
  ['Torque (in lb)', 'Torque', 'in lb'],
  ['Torque (T) Nm', 'Torque (T)', 'Nm'],
  ['Time (s)', 'Time', 's'],
  ['Torque in Nm', 'Torque', 'Nm'],
  ['n1 / min-1', 'n1', 'min-1'],
  ['Torque, lb-in', 'Torque', 'lb-in'],
  ['M2 Nm', 'M2', 'Nm'],
  ['Efficiency %', 'Efficiency', '%'],
  ['M2 [Nm] (n1 = 1400)', 'M2 (n1 = 1400)', 'Nm'],
  ['Torque (Nm) (min)', 'Torque (min)', 'Nm'],
  ['Torque [Nn]', 'Torque', 'Nn'],
  ['i [-]', 'i', undefined],
])('splits %j', (text, name, unit) => expect(splitHeading(text)).toEqual({ name, unit }));

it.each([
  'Ratio',
  'Ratio (i)',
  'M_N',
  'Size A',
  'Speed min',
  'n in',
  'Starts per hour',
  'Torque M2',
  'P/N',
  'kW',
  '',
])('finds no unit in %j', (name) => expect(splitHeading(name)).toEqual({ name }));
