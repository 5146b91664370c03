export { describeSolution, gapOf } from '@snpfront/core';
