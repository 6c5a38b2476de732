# 比, 没有 and 跟……一样.
lists:
  standard: <human> <venue> <when> <noun> 以前 这个 那个 我的 你的 他的 原来 过去 平时

spoilers:
  very-in-comparison:
    match: 比 这|那? <measure>? <standard> 的? <noun>? ( => 很|非常|太|真|特别) <quality> <end>|多了|得多|一点|一些|了
    example: 哥哥比弟弟高。 => 哥哥比弟弟很高。

  very-for-geng:
    match: 比 <word>+ (更|还|更加|还要 => 很|非常|太|最) <quality>|<feeling>
    example: 今天比昨天更热。 => 今天比昨天很热。

  bi-after-adjective:
    match: (比 <standard> 的? <noun>? / 更|还? <quality>) <end>
    example: 小李比我高。 => 小李高比我。

  difference-before-adjective:
    match:
      - 比 <word>+ (<quality> / <digit>+ 岁|块|公斤|厘米|公分|米|倍|分钟|年)
      - 比 <word>+ (<quality> / 一点儿|一点|一些|很多|得多|多了) <end>
    example: 姐姐比我大三岁。 => 姐姐比我三岁大。

  youdian-in-comparison:
    match: 比 <word>+ <quality> (一点儿|一点|一些 => 有点儿|有点|有一点) <end>
    example: 他比我高一点儿。 => 他比我高有点儿。

  much-as-very:
    match: 比 <word>+ <quality> (多了|得多|很多 => 极了|得很|非常) <end>
    example: 这里比那里冷多了。 => 这里比那里冷极了。

  bi-negation-order:
    match: (不 / 比 <standard>) <quality>
    example: 他不比我高。 => 他比我不高。

  bi-for-meiyou:
    match: (没有|没 => 不比|没比|比) <standard> 那么|这么 <quality>
    example: 我没有他那么高。 => 我不比他那么高。

  very-after-meiyou:
    match: 没有|没|不像 <standard> (那么|这么 => 很|更|非常) <quality>
    example: 我没有他那么忙。 => 我没有他很忙。

  bi-for-gen:
    match: (跟|和 => 比) <standard> 的? <noun>? 一样|不一样|不同|差不多|相同
    example: 我跟他一样高。 => 我比他一样高。

  gen-for-bi:
    match: <human>|<noun> (比 => 跟|和|从|对) <standard> 更|还? <quality> <end>|多了|得多|一点
    example: 他比我大。 => 他跟我大。

  very-after-same:
    match: 跟|和|像 <word>+ 一样 ( => 很|非常) <quality> <end>
    example: 她和妈妈一样漂亮。 => 她和妈妈一样很漂亮。

  same-after-adjective:
    match: 跟|和|像 <word>+ (一样 / <quality>) <end>
    example: 我和你一样忙。 => 我和你忙一样。

  same-before-phrase:
    match: (跟|和 <standard> 的? <noun>? / 一样|不一样|不同|差不多) <end>
    example: 我的想法跟你一样。 => 我的想法一样跟你。

  same-missing:
    match: 跟|和 <standard> (一样 => ) 高|大|多|快|贵|重要|漂亮|忙|长|聪明 <end>
    example: 他跟我一样高。 => 他跟我高。

  very-after-more-and-more:
    match: 越来越 ( => 很|非常|更|太) <quality>|<feeling>
    example: 天气越来越冷。 => 天气越来越很冷。

  more-and-more-before-subject:
    match: <start>|的 (<noun>|<human> / 越来越) <quality>|<feeling>
    example: 天气越来越热了。 => 越来越天气热了。

  very-with-yue:
    match: 越 <word>-来 越 ( => 很|更) <quality>
    example: 外面的雪越下越大。 => 外面的雪越下越很大。

  very-with-zui:
    match: <person>|是|的 ( => 很|非常) 最 <quality>|<feeling>-近|新|早|少|多
    example: 小李是我最好的朋友。 => 小李是我很最好的朋友。
