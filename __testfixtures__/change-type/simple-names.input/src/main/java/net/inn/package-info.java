@Deprecated
package net.inn;
