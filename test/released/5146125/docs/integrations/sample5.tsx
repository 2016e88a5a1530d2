import type { ReactNode } from 'react';
import type { ThemeOf } from 'react-native-livery';
import { styled, ThemeProvider as StyledProvider } from 'styled-components/native';
import { useTheme, type theming } from './theme';

type AppTheme = ThemeOf<typeof theming>;

declare module 'styled-components/native' {
  interface DefaultTheme extends AppTheme {}
}

export function Styled({ children }: { children: ReactNode }) {
  return <StyledProvider theme={useTheme()}>{children}</StyledProvider>;
}

export const Title = styled.Text`
  color: ${({ theme }) => theme.colors.text};
`;
