export { createStyled, type Styled } from './createStyled';
export type { StyledComponent, StyledOptions, VariantsOf } from './styledTypes';
export type { BoxStyleProps, TextStyleProps } from './stylePropTypes';
