export interface Trail {
  id: string;
  name: string;
  region: string;
  kilometres: number;
  climb: number;
  grade: 'Easy' | 'Moderate' | 'Hard';
  /** Heights along the way, from 0 to 1. */
  profile: number[];
}

const places =
  'Alder Juniper Raven Larch Otter Granite Fern Kestrel Birch Ember Willow Marten'.split(' ');
const features = 'Ridge Falls Hollow Pass Lake Crag Meadow Gorge Point Loop'.split(' ');
const regions = ['North Fells', 'Silver Coast', 'High Moor', 'Pine Valley', 'The Narrows'];

/** The same on the server and in the browser, unlike `Math.random`. */
const noise = (seed: number) => ((seed * seed * 7919 + seed * 104729) % 1009) / 1009;

function invent(index: number): Trail {
  const feature = features[(index + Math.floor(index / 60)) % features.length];
  const name = `${places[index % places.length]} ${feature}`;
  const climb = 80 + Math.round(noise(index + 7) * 120) * 10;
  const peak = 0.3 + noise(index + 3) * 0.4;
  const profile = Array.from({ length: 28 }, (_, step) => {
    const height =
      0.92 - Math.abs(step / 27 - peak) * 1.15 + (noise(index * 28 + step) - 0.5) * 0.16;
    return Math.round(Math.max(0.12, height) * 100) / 100;
  });
  return {
    id: name.toLowerCase().replace(' ', '-'),
    name,
    region: regions[index % regions.length],
    kilometres: Math.round(30 + climb / 12 + noise(index + 1) * 60) / 10,
    climb,
    grade: climb < 450 ? 'Easy' : climb < 900 ? 'Moderate' : 'Hard',
    profile,
  };
}

/** Invented trails. */
export const trails = Array.from({ length: 120 }, (_, index) => invent(index));

/** By Naismith's rule: 5 km an hour, and an hour more for each 600 m of climb. */
export function walkingTime({ kilometres, climb }: Trail) {
  const minutes = Math.round((kilometres / 5 + climb / 600) * 12) * 5;
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')}`;
}
