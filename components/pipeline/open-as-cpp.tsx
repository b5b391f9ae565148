import type { ReactNode } from 'react';
import { cppProgram } from '../../runtime/ranges/cpp-program';
import { problemIn, type Pipeline } from '../../runtime/ranges/pipeline';
import { usePlaygroundLink } from '../links/playground-link';
import { SiteLink } from '../ui/site-link';

function programFor(pipeline: Pipeline): string | undefined {
  let code: string | undefined;
  problemIn(() => (code = cppProgram(pipeline)));
  return code;
}

/** A link to the playground. It has no address while an input cannot be written as C++. */
export function OpenAsCpp({ pipeline }: { pipeline: Pipeline }): ReactNode {
  const code = programFor(pipeline);
  const href = usePlaygroundLink(
    code === undefined ? undefined : { source: { code, language: 'cpp', target: 'std', debug: false }, inputs: {} },
  );
  // A new tab, so that the pipeline is still here afterward.
  return (
    <SiteLink className="button primary" role="link" href={href} target="_blank" aria-disabled={!href}>
      Open as C++
    </SiteLink>
  );
}
