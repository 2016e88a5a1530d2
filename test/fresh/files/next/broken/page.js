export default function Page() {
  throw new Error('Broken on purpose');
}
