/** Command transcripts, which a real {@code sh} runs. */
package io.github.doctestmaven.language.shell;
