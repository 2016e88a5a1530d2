import { Slot } from 'expo-router';
import '../global.css';
import { TailwindProvider } from '../TailwindTheme';

export default function Layout() {
  return (
    <TailwindProvider>
      <Slot />
    </TailwindProvider>
  );
}
