# Questions.
spoilers:
  ma-with-question-word:
    match:
      - <start> 你|你们|您|他|她 <word>* 哪儿|哪里|哪|谁|几|多少|怎么|为什么|什么时候|多大 <word>* ( => 吗) ？
      - 叫|是 什么 <noun>? ( => 吗) ？
    unless: 吗 呢 知道 记得 啊 吧 呀 告诉 有几 都 也
    example: 你们老师叫什么名字？ => 你们老师叫什么名字吗？

  ma-with-a-not-a:
    match: <start> <human>|这|那 是不是|有没有|要不要|能不能|会不会|想不想|去不去|喜不喜欢|可不可以 <word>* ( => 吗) ？
    unless: 吗 呢 啊 呀 吧
    example: 你是不是学生？ => 你是不是学生吗？

  ma-with-haishi:
    match: <noun> ，? 还是 <word>+ ( => 吗) ？
    unless: 吗 呢 啊 呀 吧
    example: 你要茶还是咖啡？ => 你要茶还是咖啡吗？

  ma-for-ne:
    match:
      - 哪儿|哪里|谁|怎么|为什么|怎么办|如何 <word>* (呢 => 吗) ？
      - ， 你|您 (呢 => 吗) ？
    unless: 知道
    example: 小李在哪儿呢？ => 小李在哪儿吗？

  ma-in-embedded-question:
    match: 不知道|不确定|想知道 <word>* 是不是|有没有|是否|会不会|能不能 <word>+ ( => 吗) 。
    example: 我不知道他是不是老师。 => 我不知道他是不是老师吗。

  question-word-first:
    match: <start> (你|你们|他|她|您 想|要|喜欢|在? <action>|去|叫|是|在|住在 / 什么|哪儿|哪里|谁) ？
    example: 你想吃什么？ => 什么你想吃？

  how-after-verb:
    match: (怎么|为什么 / <action>|去|办|来) 呢? ？
    example: 那个汉字怎么写？ => 那个汉字写怎么？

  very-in-a-not-a:
    match: ( => 很) 忙不忙|累不累|好不好|贵不贵|冷不冷|远不远|难不难|大不大|多不多|高不高|喜不喜欢 ？
    example: 你忙不忙？ => 你很忙不忙？

  you-bu-you:
    match: 有 (没 => 不) 有 <noun>|什么|<verb>
    example: 你有没有时间？ => 你有不有时间？

  huozhe-in-question:
    match: <noun>|<verb>|呢 ，? (还是 => 或者) <word>+ ？
    unless: 吗 吧
    example: 你要茶还是咖啡？ => 你要茶或者咖啡？

  haishi-in-statement:
    match: <noun>|<verb> (或者|或是|或 => 还是) <word>+ 。
    unless: 不管 无论 不论 知道 是否
    example: 我想去北京或者上海。 => 我想去北京还是上海。

  ji-without-measure-word:
    match: 几 (<measure> => ) <noun>-人|天|年|月
    example: 你有几个孩子？ => 你有几孩子？

  shenme-for-na:
    match: (哪 => 什么) <measure> <noun>
    example: 你喜欢哪个颜色？ => 你喜欢什么个颜色？

  zenme-for-zenmeyang:
    match: <noun>|觉得|得 (怎么样 => 怎么|什么) ？
    unless: 觉得
    example: 你的工作怎么样？ => 你的工作怎么？

  how-much-with-hen:
    match: (多 => 多少|怎么|几) 远|高|大|长|久|重 时间|了? ？
    example: 你家离这儿多远？ => 你家离这儿多少远？
