format: 1
tier: language
basis: model-labelled

cases:
  line-and-block-comments:
    source: |
      # heading
      echo one # trailing
      (# echo skipped
      echo (also skipped) #)
      echo (# inline #) two
      if true (
          # a stray ) in a comment closes nothing
          echo three
      )
    output: |
      one
      two
      three

  round-brackets-keep-line-breaks-and-inner-brackets:
    source: |
      echo (top
        bottom)
      echo (a (b) [c] {d:e} -f)
    output: |
      top
        bottom
      a (b) [c] {d:e} -f
