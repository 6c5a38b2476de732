# 比 and 跟……一樣.
lists:
  compared: <nominal> <when> 以前 過去 原來 平時 坐 騎 學 寫 說 這兒 那兒 夏天 冬天 春天 秋天 北方 南方
  ratio: 相 對 好 無 類 堪 性價 百分 評 占 佔 配 同 環 一 0 之 的 不能 沒法

rules:
  - id: very-in-comparison
    category: comparison
    message:
      en: a comparison with 比 takes 更 or 還, never 很 or 非常
      zh-Hant: 「比」字句可以用「更」「還」，不能用「很」「非常」
      zh-Hans: “比”字句可以用“更”“还”，不能用“很”“非常”
    match:
      - not:<ratio> 比 <compared>+ <action>|來|起|長|考 得 (很|非常|太|十分|特別 => |更|還) <quality> <end>
      - not:<ratio> 比 <compared>+ (很|非常 => 更) 喜歡|愛|了解
      - not:<ratio> 比 <compared>+ <quality> (極了|得很 => 多了|得多) <end>
      - not:<ratio> 比 <compared>+ (很|非常|太|十分|特別|真|最|相當|挺 => |更|還) <stative>-多|少 <end>|了|一點|一點兒|得多|多了|很多|嗎
      - not:<ratio> 比 <compared>* <human>|<thing>|<when>|<venue>|的 (很|非常|太 => |更|還) 多|少 <end>
      - not:<ratio> 比 <activity>|走路|騎車|坐車 (很|非常|太|十分|特別 => |更|還) <stative>-多|少 <end>
    wrong:
      - 今天比前天很冷。 => 今天比前天冷。
    right:
      - 今天比昨天冷很多。

  - id: bi-after-adjective
    category: comparison
    message:
      en: the phrase with 比 stands before the adjective
      zh-Hant: 「比……」要放在形容詞前面
      zh-Hans: “比……”要放在形容词前面
    match:
      - <nominal>|<when>|得 (更|很? <stative> / 比 <compared>+) <end>|嗎
      - <nominal> (大|小|高 <digit>+ 歲|公分|厘米 / 比 <human>) <end>
      - <human> (高|大|小|矮|重 / 比 <human>) <digit>+ 歲|公分|厘米|公斤
    wrong:
      - 我哥哥高比我。 => 我哥哥比我高。
    right:
      - 我哥哥比我高。

  - id: difference-before-adjective
    category: comparison
    message:
      en: the size of the difference follows the adjective
      zh-Hant: 相差的數量要放在形容詞後面
      zh-Hans: 相差的数量要放在形容词后面
    match:
      - not:<ratio> 比 <compared>+ (一點|一點兒|一些|很多|得多|多了 / <quality>) <end>
      - not:<ratio> 比 <compared>-<digit>+ (<digit>+ 歲|公分|厘米|公斤|塊|塊錢|分鐘|度|倍|米 / 大|小|高|矮|重|貴|便宜|快|慢|早|晚|長) <end>
      - not:<ratio> 比 <compared>+ (有點兒|有一點兒 / <quality> => $2一點兒) <end>
      - not:<ratio> 比 <compared>+ (有點|有一點 / <quality> => $2一點) <end>
    wrong:
      - 他比我一點高。 => 他比我高一點。
      - 這間比那間有點小。 => 這間比那間小一點。
    right:
      - 他比我高一點。

  - id: bi-negation-order
    category: comparison
    message:
      en: '"less than" is said with 沒有, or with 不 before 比'
      zh-Hant: 「比」字句的否定要用「沒有」，或把「不」放在「比」的前面
      zh-Hans: “比”字句的否定要用“没有”，或把“不”放在“比”的前面
    match:
      - not:<ratio> (比 / <compared>+ / 不 => 沒有$2|$3$1$2) <quality>-方便|舒服|安全|容易|快樂|開心|健康|少 <end>
    wrong:
      - 我比他不高。 => 我沒有他高。
    right:
      - 我不比他高。

  - id: bi-for-gen
    category: comparison
    message:
      en: sameness and difference are said with 跟, not 比
      zh-Hant: 表示相同或不同要用「跟」，不用「比」
      zh-Hans: 表示相同或不同要用“跟”，不用“比”
    match:
      - not:<ratio> (比 => 跟|和) <compared>+ 一樣|不一樣|不同|差不多|相同 not:的
      - <human>|<region> (跟|和 => 比) <human>|<region> 更? 高|大|小|矮|胖|瘦|冷|熱|貴 一點|一點兒|得多|多了|很多
      - <human> (跟|和 => 比) <human> 大|小 <digit>+ 歲
      - <start> <nominal>+ (跟|對|從 => 比) <human>|<region> 更? <quality>-好|早|晚|熟|近|遠 得多|多了 。
    wrong:
      - 我的想法比你一樣。 => 我的想法跟你一樣。
    right:
      - 我比你高。

  - id: very-after-same
    category: comparison
    message:
      en: 一樣 already gives the degree, so 很 is left out
      zh-Hant: 「一樣」已經表示程度，不再加「很」
      zh-Hans: “一样”已经表示程度，不再加“很”
    match:
      - 跟|和 <compared>+ 不? 一樣 (很|非常|太 => ) 高|大|忙|貴|快|胖|聰明|漂亮|多|長|冷|熱|好|難|重|便宜|好吃|可愛|遠|小 <end>
    wrong:
      - 弟弟跟我一樣很高。 => 弟弟跟我一樣高。
    right:
      - 弟弟跟我一樣高。

  - id: bi-with-meiyou
    category: comparison
    message:
      en: '"not as … as" is 沒有 with 那麼, without 比 or 很'
      zh-Hant: 表示不及，要說「沒有……那麼……」，不用「比」或「很」
      zh-Hans: 表示不及，要说“没有……那么……”，不用“比”或“很”
    match:
      - 沒有|沒 (比 => ) <human>|<when>|<region> 那麼|這麼? <quality> 。
      - (不比|比 => 沒有) <human>|<when>|<region> 那麼|這麼 <quality> <end>
      - <nominal>|<when> 沒有|不如 <human>|<day>|<region>|那個|這個 (很|非常|更 => 那麼|) <quality> <end>
      - 沒有 <human>|<day>|<region> (一樣 => 那麼|) <quality> <end>
      - 的 <noun> 沒有|不如 <human> 的 (很|非常|更 => |那麼) <quality> <end>
    wrong:
      - 我沒有姐姐很高。 => 我沒有姐姐那麼高。
    right:
      - 沒有比他更高的人。

  - id: same-misplaced
    category: comparison
    message:
      en: the order is 跟 …, then 一樣, then the adjective
      zh-Hant: 語序是「跟……」「一樣」，然後才是形容詞
      zh-Hans: 语序是“跟……”“一样”，然后才是形容词
    match:
      - 跟|和 <compared>+ (高|大|忙|貴|快|胖|聰明|漂亮|長|冷|熱|難|重 / 一樣) <end>
      - <nominal> (一樣|不一樣|不同|差不多 <quality>? / 跟|和 <compared>-這些|那些+) 。|嗎
      - <nominal> (不 / 跟|和 <compared>+) 一樣 。
      - 跟|和 <human> <verb> 得 (快|好|高|慢 / 一樣) <end>
      - 跟|和 <human> (一樣 / 不) 高|大|長|重 。
    wrong:
      - 我的手機一樣跟你的。 => 我的手機跟你的一樣。
    right:
      - 我的手機跟你的一樣。
