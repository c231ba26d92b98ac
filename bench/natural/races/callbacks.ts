// A function of the user's on every name, against moo with a `type` function.
import type { Race, SetUp } from '../../harness/index.js';
import { INPUTS } from '../inputs/index.js';
import { type Check, mooNext, subject, tokenize } from '../subjects.js';
import type { CALLBACKS } from '../variants/callbacks.js';

const contender =
  (name: keyof typeof CALLBACKS, check?: Check): SetUp =>
  async () => {
    const { CALLBACKS } = await import('../variants/callbacks.js');
    return subject(tokenize(CALLBACKS[name]()), INPUTS.rust(), check);
  };

export const callbackRace = (): Race => ({
  measure: 'callbacks',
  workload: 'rust',
  contenders: {
    moo: async () => subject(mooNext(await import('../variants/callbacks.moo.js')), INPUTS.rust()),
    when: contender('when', { kinds: { declared: 'ident' }, needs: 'declared' }),
    filter: contender('filter'),
    update: contender('update'),
  },
  targets: ['when', 'filter', 'update'].map((name) => ({
    label: `${name} against moo's type`,
    of: name,
    against: ['moo'],
    atLeast: 2,
  })),
});
