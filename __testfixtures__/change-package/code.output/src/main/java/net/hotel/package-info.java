/** Rooms. */
@net.hotel.rate.Seasonal
package net.hotel;
