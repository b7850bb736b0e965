import { defineTest } from 'jvmshift/testing';

defineTest('optional-unwrap', '__testfixtures__/optional-unwrap');
