import { defineTest } from 'jvmshift/testing';

defineTest('junit5', '__testfixtures__/junit5');
