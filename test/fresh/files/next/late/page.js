import { LateCard } from '../parts';

export default function Page() {
  return <LateCard />;
}
