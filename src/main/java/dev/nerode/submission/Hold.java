package dev.nerode.submission;

/**
 * Why a student's total cannot be handed on, though none of their answers is in doubt.
 *
 * @param cause a clause about "them"
 * @param fix a sentence
 */
public record Hold(String cause, String fix) {}
