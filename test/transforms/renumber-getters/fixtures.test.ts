import { defineTest } from 'jvmshift/testing';

defineTest('renumber-getters', '__testfixtures__/renumber-getters');
