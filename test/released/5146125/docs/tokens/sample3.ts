import { importTokens } from 'react-native-livery/tokens';

const { code, skipped } = importTokens('design/tokens', { pick: { device: 'tablet' } });
for (const { path, reason } of skipped) console.warn(`${path}: ${reason}`);
console.log(code);
