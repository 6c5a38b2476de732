# How long and how often.
lists:
  amount: <digit> 半

rules:
  - id: duration-before-verb
    category: time-phrase
    message:
      en: how long an action lasts is said after the verb
      zh-Hant: 動作持續多久，要放在動詞後面
      zh-Hans: 动作持续多久，要放在动词后面
    match:
      - <person>|要|想|打算|已經 (<digit>+ <period> / 住在|留在|待在 <place>) <end>|了
      - <human>|要|想|打算|已經|每天|<past>|<venue> (<amount>+ <span> / 留學|休息|旅行|等|睡覺|睡|工作|學習|住|運動|跑步|鍛鍊 了?) <end>
      - <human>|已經|<past>|<venue> (<digit>+ <span> / <doing>|等|住|坐|睡 了) <thing> <end>|了
      - <human>|已經|<past>|<venue> (半個小時|半年|很長時間|很久 / <doing>|等|住|坐|睡|工作 了) <thing>|<person>? <end>
      - <human>|每天 (<digit>+ 個小時|小時|分鐘|個鐘頭 / <doing>) <thing> 。
      - <human> (<digit>+ <span> / 在 <venue> 住|工作|學習|待 了?) <end>
      - 請|請你|我們|你|先 (一會兒|一下|一下兒 / 等|休息|坐|看|介紹|試) <end>|吧
      - <human>|每天 (<amount>+ 個小時|小時|分鐘|個鐘頭 / 跑步|游泳|運動|鍛鍊|散步|睡覺|學習|工作|看書|看電視) 。
      - <human> (<amount>+ <span> / <doing>|住 過) <thing> 。
      - <start> <human> <when>? 在 <venue> (<amount>+ <span> / 住|工作|學習|待|等|學 了) 了? 。
      - 請|請你|請您|<person> (一下 / 看|介紹|等|休息|說|試) <nominal>* 。
      - <human> (<amount>+ <span> / 等|找 了 <person>) 。
    wrong:
      - 我打算三個月住在台南。 => 我打算住在台南三個月。
    right:
      - 我三個月沒回家了。

  - id: frequency-before-verb
    category: time-phrase
    message:
      en: how many times is said after the verb
      zh-Hant: 動作的次數要放在動詞後面
      zh-Hans: 动作的次数要放在动词后面
    match:
      - not:第|每|上|下|這|那|有|<digit> (一|兩|三|幾 次 / 去過|來過|看過|吃過|見過) not:的
      - <human>|已經 (<digit> 次|遍 / <doing>|去|來|見 過|了) <nominal>* <end>
      - 再 (一 次|遍 / 說|讀|念|聽|看|寫|唱|試) <end>|吧|好嗎
    wrong:
      - 我兩次去過花蓮。 => 我去過兩次花蓮。
    right:
      - 我第一次去花蓮。

  - id: duration-after-separable-verb
    category: separable-verb
    message:
      en: a length of time goes between the verb and its object
      zh-Hant: 時量要放在動詞和賓語中間
      zh-Hans: 时量要放在动词和宾语中间
    match:
      - 睡 (覺 / 了? <amount>+ <span> 多?) <end>|了
      - 聊 (天 / 了? <amount>+ <span> 多?) <end>|了
      - 跳 (舞 / 了 <amount>+ <span> 多?) <end>|了
      - 游 (泳 / 了 <amount>+ <span> 多?) <end>|了
      - 跑|散 (步 / 了 <amount>+ <span> 多?) <end>|了
      - 唱 (歌 / 了 <amount>+ <span> 多?) <end>|了
      - 洗 (澡 / 了 <amount>+ <span> 多?) <end>|了
      - 上 (課|網|班 / 了 <amount>+ <span> 多?) <end>|了
      - 開 (會|車 / 了 <amount>+ <span> 多?) <end>|了
      - 下 (雨|雪 / 了 <amount>+ <span> 多?) <end>|了
      - 排 (隊 / 了 <amount>+ <span> 多?) <end>|了
      - 爬 (山 / 了 <amount>+ <span> 多?) <end>|了
      - 走 (路 / 了 <amount>+ <span> 多?) <end>|了
      - <doing>|坐|騎|等|開 (<thing> / 了 <amount>+ <span> 多?) <end>|了
      - <doing>|坐|騎|等|開 (<thing> / 了 <while>) <end>|了
      - <doing>|坐|騎 了 (<thing> / <amount>+ <span>) 。
      - 每天 都|要? <doing> (<thing> / <amount>+ 個小時|小時|個鐘頭|分鐘) 。
      - <doing>|坐|騎 了 (<thing> / 多久|多長時間|很久|很長時間) <end>|了
      - 聊 (天 / 了 <while>) <end>|了
      - 睡 (覺 / 了 <while>) <end>|了
      - 游 (泳 / 了 <while>) <end>|了
      - 跳 (舞 / 了 <while>) <end>|了
      - 跑|散 (步 / 了 <while>) <end>|了
    wrong:
      - 昨天我睡覺了十個小時。 => 昨天我睡了十個小時覺。
      - 他們打籃球了半個小時。 => 他們打了半個小時籃球。
    right:
      - 我睡覺睡了十個小時。

  - id: time-not-done-before-verb
    category: time-phrase
    message:
      en: how long something has not happened is said before 沒
      zh-Hant: 多久沒有做某事，時間要放在「沒」的前面
      zh-Hans: 多久没有做某事，时间要放在“没”的前面
    match:
      - (沒|沒有 見面|見|聯絡|回家|看到你|寫信 / 很久|好久) 了|<end>
      - <human>|已經 (沒|沒有 <activity>|回家|回國|下雨|來|見 <human>? / <amount>+ <span>) 了 <end>
      - <human>|已經 (沒|沒有 <doing>|去|見|回 <thing>|<venue>|<human> / <amount>+ <span>) 了 <end>
    wrong:
      - 我們沒見面很久了。 => 我們很久沒見面了。
    right:
      - 我們很久沒見面了。

  - id: clock-minutes
    category: time-phrase
    message:
      en: 分 tells the time on the clock; 分鐘 is a length of time
      zh-Hant: 說幾點幾分用「分」，「分鐘」表示時間的長度
      zh-Hans: 说几点几分用“分”，“分钟”表示时间的长度
    match:
      - <digit> 點 <digit>+ (分鐘 => 分)
    wrong:
      - 我八點十分鐘到學校。 => 我八點十分到學校。
    right:
      - 我等了十分鐘。

  - id: shihou-for-shijian
    category: time-phrase
    message:
      en: 時候 is the point when something happens, and 時間 is an amount of time
      zh-Hant: 「時候」指事情發生的那一刻，「時間」指一段時間的多少
      zh-Hans: “时候”指事情发生的那一刻，“时间”指一段时间的多少
    match:
      - not:有|沒|花 沒有|浪費|很多|很長|多長|一段 (時候 => 時間) <end>|去|做|跟|看|陪
      - 小 (時間 => 時候) ，
      - <person>? 回家|到家|來台灣|小 的 (時間 => 時候) ，
      - <human>|<when>|都|也 有|沒有|沒 (時候 => 時間) 嗎|。
      - <start> <person>? 吃飯|睡覺|小|年輕|上大學|看電視|旅行|開車|下雨 的? (時間 => 時候) ， <person>|不要|別|不能|常常
      - <start> <person> 小 的? (時間 => 時候) 很|常常|住|喜歡|不
      - <start> <human>? 有空|放假|上課|下課|吃飯 的 (時間 => 時候) ， <person> 一定|常常|喜歡|會|就
    unless: [很多時候]
    wrong:
      - 最近我沒有時候。 => 最近我沒有時間。
    right:
      - 有時候我很忙。

  - id: shi-for-shihou
    category: time-phrase
    message:
      en: after 的 the word is 時候
      zh-Hant: 「的」後面要說「時候」
      zh-Hans: “的”后面要说“时候”
    match:
      - 的 (時 => 時候) <end>|<person>
    wrong:
      - 我吃飯的時，他來了。 => 我吃飯的時候，他來了。
    right:
      - 我吃飯時，他來了。

  - id: duration-before-pronoun
    category: time-phrase
    message:
      en: after 了, a pronoun stands before the length of time or the number of times
      zh-Hant: 代詞賓語要放在「了」的後面、時量或動量的前面
      zh-Hans: 代词宾语要放在“了”的后面、时量或动量的前面
    match:
      - 等|找|見|問|看|教|幫 了|過 (<amount>+ <span>|次 / <person>) <end>|了
      - 等|找 (<person> / 了) <amount>+ <span> <end>|了
      - 等|找 (<person> / 了) <while> <end>|了
    wrong:
      - 我等了二十分鐘他。 => 我等了他二十分鐘。
    right:
      - 我等了他二十分鐘。

  - id: point-for-hour
    category: time-phrase
    message:
      en: 點 tells the time; 小時 counts hours
      zh-Hant: 「點」表示時刻，「小時」表示時間的長度
      zh-Hans: “点”表示时刻，“小时”表示时间的长度
    match:
      - 等|學|睡|看|玩|坐|走|工作|學習|聊|跑|寫|開 了 兩|三|四|五|六|七|八|九|十 (點|點鐘 => 個小時) <end>|了
      - <daypart>|現在|現在是 <digit>+ (小時|個小時 => 點) 半? 起床|上課|睡覺|出發|下課|見面|開始|吃飯
      - 現在|現在是 <digit>+ (小時|個小時 => 點) 半? 。
      - 等|走|坐|休息|跑|看|學|花|用 了 <digit>+ (分 => 分鐘) 。
      - 坐|來|走|等|開 了 <digit>+ (點鐘 => 個小時)
    wrong:
      - 我們等了兩點。 => 我們等了兩個小時。
    right:
      - 我們等到了兩點。
