import { mount } from 'arkgrain/dom';
import { Basket } from './Basket';

mount(Basket, document.getElementById('app')!);
