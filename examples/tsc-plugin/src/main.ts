import { effect, flush } from 'arkgrain/runtime';
import { render } from 'arkgrain/testing';
import { Kettle } from './Kettle';
import { KettlePanel } from './KettlePanel';

const kettle = new Kettle();
effect(() => console.log(`effect: ${kettle.litres} l`));

const screen = render(KettlePanel, { kettle });
// The effect reads only `litres`, so heating does not run it again.
screen.getByText('Heat').click();
console.log(screen.texts());

kettle.litres = 2;
flush();
console.log({ ...kettle });
