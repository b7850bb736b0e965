/** Rooms. */
@org.inn.rate.Seasonal
package org.inn;
