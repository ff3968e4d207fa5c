// A host's hooks see plain JavaScript, as all else that a host touches is.
import type { Hook, Verdict, Write } from '../model/hooks.js';
import type { Run } from '../model/run.js';

export function inPlainValues(hook: Hook): Hook {
  const { name, always } = hook;
  const before = (write: Write): Verdict | void => {
    const verdict = hook.before?.(plainWrite(write));
    return verdict && ownVerdict(verdict, write.run);
  };
  const after = (write: Write, result: unknown): unknown => {
    const plain = write.run.toPlain(result);
    const changed = hook.after?.(plainWrite(write), plain);
    return changed === plain || changed === undefined ? result : write.run.fromPlain(changed);
  };
  return { name, always, before: hook.before && before, after: hook.after && after };
}

function plainWrite(write: Write): Write {
  const { operation, name, kind, qualifiers, run } = write;
  const path = write.path.map((key) => run.toPlain(key));
  const [old, value] = [run.toPlain(write.old), run.toPlain(write.value)];
  const foresee = (): unknown => run.toPlain(write.foresee?.());
  return { operation, name, kind, path, old, value, qualifiers, location: write.location, run, foresee };
}

function ownVerdict(verdict: Verdict, run: Run): Verdict {
  const { redirect } = verdict;
  return {
    ...verdict,
    ...('value' in verdict && { value: run.fromPlain(verdict.value) }),
    ...('result' in verdict && { result: run.fromPlain(verdict.result) }),
    ...(redirect?.path && {
      redirect: { ...redirect, path: redirect.path.map((key) => run.fromPlain(key)) },
    }),
  };
}
