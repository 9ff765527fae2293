/** A study whose evaluations run on a Spark cluster. */
package example;
