package dev.nerode.files;

import java.util.List;

/** A command that writes. One command never takes another's file for its own. */
public enum Author {
  GRADE,
  PUBLISH,
  EXPORT,
  INIT,
  CONVERT,
  LEX;

  /** The folders that each run fills anew, so that its earlier files in them go. */
  List<String> renewedFolders() {
    return this == GRADE ? List.of("feedback") : List.of();
  }
}
