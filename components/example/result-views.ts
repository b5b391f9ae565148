// The parts of a result that have no event handlers. See `use-result-views.tsx`.
export { CallList } from './call-list';
export { Diagnostics } from './diagnostics';
export { EndStatus, FaultReport } from './end-report';
export { Printed } from './printed';
export { Progress } from './progress';
