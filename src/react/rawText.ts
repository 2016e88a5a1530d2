/** The props of a `<style>` or a `<script>` with this text. */
export const rawText = (text: string, nonce: string | undefined): object => ({
  nonce,
  // Browsers hide the nonce attribute, which React would report as a mismatch.
  suppressHydrationWarning: true,
  dangerouslySetInnerHTML: { __html: text },
});
