import * as c from '../../calls/types';
import { ERRNO_VALUES } from './codes';

export const errnoT = c.oneOf(c.named('errno_t', c.int), ERRNO_VALUES);
