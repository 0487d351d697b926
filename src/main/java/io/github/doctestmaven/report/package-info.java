/** The log, JSON, Surefire XML and HTML. Each takes documents one at a time, as they finish. */
package io.github.doctestmaven.report;
