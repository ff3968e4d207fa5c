import { testConformance } from '@lvalue/conformance/vitest';

testConformance({ cases: new URL('../cases', import.meta.url) });
